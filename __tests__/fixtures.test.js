const { readFileSync } = require("node:fs");
const { pluginTester } = require("babel-plugin-tester/pure");
const plugin = require("../dist/index.js");
const { allFixtures, expected } = require("./support/fixtures.js");
const { defaultToolchain, loadFile } = require("./support/load.js");

const fixtures = allFixtures();

function outcomeOf({ code, output, error }) {
  if (output) {
    const formatResult = (actual) => (expected(output, actual), actual);
    return { outputFixture: output, formatResult };
  }
  return {
    throws({ message }) {
      const actual = message.replace(`${code}: `, "").replace(/ +$/gm, "");
      expect(actual).toMatch(/^ +\| \s*\^/m);
      expect(actual).toBe(expected(error, actual));
      return true;
    },
  };
}

test("every fixture is executed, or has an expected output or error", () => {
  const idle = fixtures.filter(({ exec, code, output, error }) => !exec && !(code && (output || error)));
  expect(idle.map(({ name }) => name)).toEqual([]);
});

describe.each(["inline", "import"])("executed with helpers: %s", (helpers) => {
  const toolchain = defaultToolchain({ helpers });
  for (const { name, exec } of fixtures.filter((fixture) => fixture.exec)) {
    test(name, async () => {
      expect(readFileSync(exec, "utf8")).toMatch(/\bassert\b[.(]/);
      // A fixture that has to wait exports its promise as `done`.
      await loadFile(exec, toolchain).done;
    });
  }
});

pluginTester({
  plugin,
  pluginOptions: { helpers: "import" },
  title: "compiled",
  titleNumbering: false,
  babelOptions: { highlightCode: false },
  tests: fixtures
    .filter(({ code, output, error }) => code && (output || error))
    .map((fixture) => ({
      title: fixture.name,
      codeFixture: fixture.code,
      babelOptions: { parserOpts: { plugins: fixture.code.endsWith(".ts") ? ["typescript"] : [] } },
      ...outcomeOf(fixture),
    })),
});
