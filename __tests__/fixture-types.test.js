const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { allFixtures } = require("./support/fixtures.js");
const { describeTypeCheck } = require("./support/typecheck.js");

// A comment in `exec.ts` can say "needs: inline" (for unexported classes) or "needs: standard decorators".
const fixtures = allFixtures()
  .filter(({ exec }) => exec?.endsWith(".ts"))
  .map((fixture) => ({
    ...fixture,
    needs:
      readFileSync(fixture.exec, "utf8")
        .match(/^\/\/ needs: .*/gm)
        ?.join() ?? "",
  }));

function filesOf(chosen) {
  const entries = chosen.flatMap(({ name, folder }) =>
    readdirSync(folder)
      .filter((file) => file.endsWith(".ts") && !/^(code|output)\./.test(file))
      .map((file) => [`${name}/${file}`, readFileSync(join(folder, file), "utf8")]),
  );
  return Object.fromEntries(entries);
}

const legacy = fixtures.filter(({ needs }) => !needs.includes("standard decorators"));
const standard = fixtures.filter((fixture) => !legacy.includes(fixture));

test("there are TypeScript fixtures", () => expect(fixtures.length).toBeGreaterThan(0));
describeTypeCheck("with sidecars", filesOf(legacy.filter(({ needs }) => !needs.includes("inline"))));
describeTypeCheck("with inline regions", filesOf(legacy), { inline: true });
describeTypeCheck("with standard decorators", filesOf(standard), {
  inline: true,
  experimentalDecorators: false,
});
