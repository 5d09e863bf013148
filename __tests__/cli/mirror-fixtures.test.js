// Every TypeScript fixture goes through `expand --out-dir`, tsc and Node.js, and is checked as ts-jest and ts-loader get it.
const { spawnSync } = require("node:child_process");
const { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { createTransformer } = require("babel-plugin-derive/jest");
const { allFixtures } = require("../support/fixtures.js");
const { createTypeProject } = require("../support/typecheck.js");

const STRICTEST =
  `noUnusedLocals noUnusedParameters noImplicitReturns noImplicitOverride noUncheckedIndexedAccess
  noPropertyAccessFromIndexSignature exactOptionalPropertyTypes noFallthroughCasesInSwitch noEmit`
    .split(/\s+/)
    .map((flag) => `--${flag}`);

const fixtures = allFixtures().filter(
  ({ exec }) =>
    exec?.endsWith(".ts") && !/^\/\/ needs: .*standard decorators/m.test(readFileSync(exec, "utf8")),
);

let project;
beforeAll(() => {
  const files = fixtures.flatMap(({ name, folder }) =>
    readdirSync(folder)
      .filter((file) => file.endsWith(".ts") && !/^(code|output)\./.test(file))
      .map((file) => [`src/${name}/${file}`, readFileSync(join(folder, file), "utf8")]),
  );
  const config = (folder) =>
    JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { noEmit: false, declaration: true, rootDir: folder, outDir: "dist" },
      include: [folder],
    });
  project = createTypeProject(
    {
      ...Object.fromEntries(files),
      "src.json": config("src"),
      "out.json": config("out"),
      "handed.json": config("handed"),
      "unchanged.cjs": "exports.process = (code) => ({ code });",
    },
    { experimentalDecorators: true },
  );
  expect(project.derive("expand", "src", "--out-dir", "out")).toMatchObject({ status: 0 });
});
afterAll(() => (process.env.KEEP ? console.log(project.root) : project.remove()));

test("tsc compiles the mirror, and each fixture runs", () => {
  expect(project.tsc(7, "-p", "out.json")).toEqual({ status: 0, output: "" });
  const script = `for (const name of ${JSON.stringify(fixtures.map(({ name }) => name))})
    await import("./dist/" + name + "/exec.js").then(() => console.log("ran " + name), (error) => console.error(name, error));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: project.root,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  expect(stdout.match(/^ran /gm)).toHaveLength(fixtures.length);
});

test.each([
  ["sidecars", "inline"],
  ["regions", "import"],
])("what a type checker is handed passes, with %s and helpers: %s", (storage, helpers) => {
  const folder = join(project.root, "handed");
  rmSync(folder, { recursive: true, force: true });
  for (const { name, exec } of fixtures) {
    if (storage === "regions" || !/^\/\/ needs: .*inline/m.test(readFileSync(exec, "utf8")))
      cpSync(join(project.root, "src", name), join(folder, name), { recursive: true });
  }
  const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const flags = storage === "regions" ? ["--inline"] : [];
  expect(project.derive("types", "-p", "handed.json", ...flags)).toMatchObject({ status: 0 });
  const transformer = createTransformer({ transformer: "./unchanged.cjs", helpers });
  const call = { config: { rootDir: project.root } };
  for (const file of sources.map((name) => join(folder, name)))
    writeFileSync(file, transformer.process(readFileSync(file, "utf8"), file, call).code);
  expect(project.tsc(7, "-p", "handed.json", "--noEmit")).toEqual({ status: 0, output: "" });
});

test("under the strictest flags, the mirror has no error that the sources lack", () => {
  const errorsIn = (folder) =>
    project
      .tsc(7, "-p", `${folder}.json`, ...STRICTEST)
      .output.match(/(?<=^\w+\/).*/gm)
      .map((line) => line.replace(/\(\d+,\d+\)/, ""));
  const mirrored = errorsIn("out");
  rmSync(join(project.root, "out"), { recursive: true });
  project.derive("types", "--inline");
  const written = new Set(errorsIn("src"));
  expect(mirrored.filter((error) => !written.has(error))).toEqual([]);
});
