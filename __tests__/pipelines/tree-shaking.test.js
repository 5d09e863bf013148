const { EVERY_DERIVE } = require("./support/every-derive.js");
const { usualRecipe } = require("./support/recipes.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("babel-7");

/** webpack keeps such classes whoever wrote them. */
const KEPT_BY_WEBPACK = {
  subclass: "export class Base {} export class Model extends Base { size() { return 1; } }",
  iterable: "export class Model { *[Symbol.iterator]() {} }",
};

function isKeptByWebpack(name) {
  return EVERY_DERIVE[name].includes(" extends ") || name.startsWith("newtype-of-");
}

const MODULES = {
  ...EVERY_DERIVE,
  ...KEPT_BY_WEBPACK,
  undecorated: "export class Model {}",
  used: `${EVERY_DERIVE.Builder} console.log(Model);`,
};

// Each entry uses one export of its module, so the module itself stays in the bundle.
const FILES = Object.fromEntries(
  Object.entries(MODULES).flatMap(([name, source]) => [
    [`src/models/${name}.ts`, `${source}\nexport function greet() { console.log("hello"); }`],
    [`src/${name}.ts`, `import { greet } from "./models/${name}";\ngreet();`],
  ]),
);
const ENTRIES = JSON.stringify(
  Object.fromEntries(Object.keys(MODULES).map((name) => [name, `./src/${name}.ts`])),
);

/** The config of each recipe, and what gives it one output for each entry. */
const BUNDLERS = {
  webpack: ["webpack.config.js", `entry: ${ENTRIES}`],
  Rollup: ["rollup.config.mjs", `input: ${ENTRIES}`],
  Vite: [
    "vite.config.mjs",
    `build: { rolldownOptions: { input: ${ENTRIES}, output: { entryFileNames: "[name].js" } } }`,
  ],
};

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  let extraBytes;
  beforeAll(() => {
    const [config, entries] = BUNDLERS[bundler];
    const { files, command } = usualRecipe(bundler);
    const project = sandbox.project({
      ...files,
      ...FILES,
      "src/base.ts": "export class Base {}",
      [config]: files[config].replace(/};\n$/, `${entries} };`),
    });
    project.run(command);
    extraBytes = (name) =>
      project.read(`dist/${name}.js`).length - project.read("dist/undecorated.js").length;
  });

  test("a used class stays in the bundle", () => {
    expect(extraBytes("used")).toBeGreaterThan(300);
  });

  if (bundler === "webpack") {
    test.each(Object.keys(KEPT_BY_WEBPACK))("even a hand-written %s stays", (name) => {
      expect(extraBytes(name)).toBeGreaterThan(0);
    });
  }

  const isShaken = (name) => bundler !== "webpack" || !isKeptByWebpack(name);
  test.each(Object.keys(EVERY_DERIVE).filter(isShaken))("an unused class leaves no bytes: %s", (name) => {
    expect(extraBytes(name)).toBe(0);
  });
});
