// A value is generated as a recipe, a function that makes it afresh: `recipe(false)` and `recipe(true)` are equal
// by content, share no object, and differ wherever equality must not care (the order of a set, the sign of zero).
const fc = require("fast-check");

const oneOf = (...values) => fc.constantFrom(...values).map((value) => () => value);
const all = (recipes, flip) => recipes.map((recipe) => recipe(flip));
const unordered = (items, flip) => (flip ? items.reverse() : items);
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 3 });
const made = (inputs, make) => fc.constantFrom(...inputs).map((input) => () => make(input));

class Opaque {}

// Few distinct leaves, so that values drawn apart are often equal or nearly so.
const number = fc
  .constantFrom(0, 1, 0.5, NaN, Infinity, 2 ** 40)
  .map((value) => (flip) => (flip && value === 0 ? -0 : value));
const string = oneOf("", "a", "1", "Aa", "BB");
const boolean = oneOf(true, false);
const bigint = oneOf(0n, 1n, 2n ** 70n);
const date = made([0, 1, NaN], (time) => new Date(time));
const arrayOf = (item) => few(item).map((items) => (flip) => all(items, flip));
const setOf = (item) => few(item).map((items) => (flip) => new Set(unordered(all(items, flip), flip)));
const entriesOf = (keys, item, make) =>
  fc.tuple(keys, item, item, item).map(([names, ...items]) => (flip) => {
    const entries = names.map((name, index) => [name(flip), items[index](flip)]);
    return make(unordered(entries, flip));
  });
const names = fc.subarray(["a", "b", "__proto__"]).map((keys) => keys.map((key) => () => key));
const mapOf = (keys, item) => entriesOf(keys, item, (entries) => new Map(entries));
const recordOf = (item) => entriesOf(names, item, Object.fromEntries);

const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.oneof(number, string, boolean, bigint, date, oneOf(null, Symbol("s"), new Opaque(), new Opaque())),
    made(["https://example.com/a", "https://example.com/b"], (text) => new URL(text)),
    made(["a=1", "a=2"], (text) => new URLSearchParams(text)),
    made([0, 1], (byte) => new Uint8Array([byte]).buffer),
    made([0, 1], (byte) => new DataView(new Uint8Array([7, byte]).buffer, 1)),
    made(["g", "i"], (flags) => new RegExp("a", flags)),
    fc.tuple(fc.constantFrom(Float64Array, Uint8Array), arrayOf(number)).map(
      ([Kind, items]) =>
        (flip) =>
          new Kind(items(flip)),
    ),
    arrayOf(tie("anything")),
    setOf(tie("anything")),
    mapOf(names, tie("anything")),
    mapOf(few(arrayOf(boolean)), tie("anything")),
    recordOf(tie("anything")),
  ),
}));

/** Annotations, each with an initializer and recipes for its values. */
const TYPES = [
  { annotation: "number", initializer: "7", recipes: number },
  { annotation: "string", initializer: '"x"', recipes: string },
  { annotation: "boolean", initializer: "true", recipes: boolean },
  { annotation: "bigint", initializer: "7n", recipes: bigint },
  { annotation: '"a" | 1 | null', initializer: "1", recipes: oneOf("a", 1, null) },
  { annotation: "number | string", initializer: "7", recipes: fc.oneof(number, string) },
  { annotation: "Date | null", initializer: "new Date(7)", recipes: fc.oneof(date, oneOf(null)) },
  { annotation: "number[]", initializer: "[7]", recipes: arrayOf(number) },
  { annotation: "Date[]", initializer: "[]", recipes: arrayOf(date) },
  { annotation: "Set<string>", initializer: "new Set()", recipes: setOf(string) },
  { annotation: "Map<string, number>", initializer: "new Map()", recipes: mapOf(names, number) },
  { annotation: "Record<string, unknown>", initializer: "{}", recipes: recordOf(anything) },
  { annotation: "unknown", initializer: "null", recipes: anything },
];

module.exports = { Opaque, TYPES, anything, oneOf };
