// Where Babel only strips types, the plugin keeps generated code out of its way. The output must not show that.
const { readFileSync } = require("node:fs");
const plugin = require("../../dist/index.js");
const { allFixtures } = require("../support/fixtures.js");
const { compile, load } = require("../support/load.js");

const typescript = (options) => [
  require("@babel/preset-typescript"),
  { allowDeclareFields: true, ...options },
];

function strippingTypes(helpers, more) {
  return { plugins: [[plugin, { helpers }]], presets: [typescript()], sourceMaps: true, ...more };
}

/** Asking for the tree turns the shortcut off. */
function expectSameOutput(source, filename, helpers) {
  const [short, long] = [false, true].map((ast) =>
    compile(source, filename, strippingTypes(helpers, { ast })),
  );
  expect(short.code).toBe(long.code);
  expect(short.map).toEqual(long.map);
}

const WITH_EQUALS = `import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
  @EqualsAndHashCode export class Point { x!: number; }`;

/** The calls that the TypeScript transform is shown. The source has none. */
function callsVisited(options) {
  let count = 0;
  const wrapPluginVisitorMethod = (key, phase, visit) =>
    function (path, ...rest) {
      if (key === "transform-typescript" && path.isCallExpression()) count++;
      return visit.call(this, path, ...rest);
    };
  compile(WITH_EQUALS, "point.ts", { ...options, wrapPluginVisitorMethod });
  return count;
}

test("the shortcut is taken only where nothing else needs the generated code", () => {
  const other = () => ({ visitor: {} });
  expect(callsVisited(strippingTypes("import"))).toBe(0);
  expect(callsVisited(strippingTypes("inline"))).toBe(0);
  for (const more of [
    { ast: true },
    { plugins: [plugin, other] },
    { presets: [typescript({ optimizeConstEnums: true })] },
    { passPerPreset: true },
  ])
    expect(callsVisited(strippingTypes("import", more))).toBeGreaterThan(0);
});

test("an import that only generated code uses stays, and types in an option are stripped", () => {
  const source = `import { Builder } from "babel-plugin-derive/decorators";
    import { trim, type Text, Unused } from "./text.js";
    @Builder export class Note {
      @Builder({ into: trim }) title!: Text;
      @Builder({ default: [] as Unused[] }) lines!: Unused[];
    }`;
  const { code } = compile(source, "note.ts", strippingTypes("inline"));
  expect(code).toContain('import { trim } from "./text.js";');
  const { Note } = load({ "text.js": "export const trim = (text) => text.trim();", "note.js": code });
  expect({ ...Note.builder().title(" a ").build() }).toEqual({ title: "a", lines: [] });
});

for (const [index, { name, exec }] of allFixtures()
  .filter((each) => each.exec)
  .entries()) {
  const helpers = index % 10 === 0 ? "inline" : "import";
  test(`${name} compiles to the same with helpers: ${helpers}`, () =>
    expectSameOutput(readFileSync(exec, "utf8"), exec, helpers));
}
