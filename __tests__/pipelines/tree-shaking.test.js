const { EVERY_DERIVE } = require("./support/every-derive.js");
const { recipe, recipeFiles } = require("./support/recipes.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("babel-7");

/** Their classes have a computed key, so webpack keeps them. */
const NOT_YET_SHAKEN = [
  "Builder",
  "Enum",
  "EnumCount",
  "EqualsAndHashCode",
  "Extract",
  "Fields",
  "Skip",
  "ToString",
  "Value",
  "Variables",
  "Variant",
  "With",
  "private-fields",
  "enum-with-values",
  "nested-values",
  "class-expression",
  "imported-base",
  "nested-builders",
];

/** An iterable class needs the computed key `[Symbol.iterator]`, and webpack keeps any class that has one. */
const KEPT_FOR_ITERATOR = ["newtype-of-two", "newtype-of-many"];

const MODULES = {
  ...EVERY_DERIVE,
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
    const files = recipeFiles(bundler);
    const project = sandbox.project({
      ...files,
      ...FILES,
      "src/base.ts": "export class Base {}",
      [config]: files[config].replace(/};\n$/, `${entries} };`),
    });
    project.run(recipe(bundler).command);
    extraBytes = (name) =>
      project.read(`dist/${name}.js`).length - project.read("dist/undecorated.js").length;
  });

  test("a used class stays in the bundle", () => {
    expect(extraBytes("used")).toBeGreaterThan(300);
  });

  const isShaken = (name) =>
    bundler !== "webpack" || ![...NOT_YET_SHAKEN, ...KEPT_FOR_ITERATOR].includes(name);
  test.each(Object.keys(EVERY_DERIVE).filter(isShaken))("an unused class leaves no bytes: %s", (name) => {
    expect(extraBytes(name)).toBe(0);
  });
});
