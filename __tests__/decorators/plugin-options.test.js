// editor.test.js and types.test.js hold the signatures to the same table.
const decorators = require("../../dist/decorators/index.js");
const { compile } = require("../support/load.js");
const table = require("./options.js");

/** The plugin lists what its option table holds when it meets an unknown option. */
function listedBy(code) {
  try {
    compile(`import * as d from "babel-plugin-derive/decorators";\n${code}`, "main.ts");
  } catch ({ message }) {
    const [, listed = ""] =
      /Unknown option "\?" .*(?:Expected one of: (.*)\.|There are none)/.exec(message) ?? [];
    if (message.includes("Unknown option")) return listed.split(", ").filter(Boolean).sort();
  }
  return undefined;
}

test("the table has every decorator", () => {
  expect(Object.keys(table).sort()).toEqual(Object.keys(decorators).sort());
});

test.each(Object.entries(table))(
  "the plugin takes the options that @%s is typed with",
  (name, { onClass, onField }) => {
    const use = `@d.${name}({ "?": 1 })`;
    const host =
      name === "Variant" ? `@d.Enum class E {} ${use} class A extends E {}` : `${use} class A { a = 1; }`;
    expect({ onClass: listedBy(host), onField: listedBy(`class A { ${use} a = 1; }`) }).toEqual({
      onClass: onClass?.toSorted(),
      onField: onField?.toSorted(),
    });
  },
);
