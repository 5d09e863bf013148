const { fromConfig, fromEnv } = require("babel-plugin-derive/extract");
const { arrayOf, at, extractable, failureOf, optional } = require("./plans.js");

const SIZES = { kind: "literals", values: ["small", 2, 3n, false] };
const inputOf = (type) => extractable({ value: optional(type, [at("env", "VALUE"), at("config", "value")]) });
const fromText = (type, text) => inputOf(type).extractSync(fromEnv({ VALUE: text })).value;
const fromValue = (type, value) => inputOf(type).extractSync(fromConfig({ value })).value;

test.each([
  ["string", " a ", " a "],
  ["string", "", ""],
  ["number", " -12.5 ", -12.5],
  ["number", "0", 0],
  ["number", "1e3", 1000],
  ["number", "9007199254740991", 9007199254740991],
  ["bigint", " -9007199254740993", -9007199254740993n],
  ["boolean", "YES", true],
  ["boolean", "Off", false],
  ["boolean", "0", false],
  ["date", "2024-02-29", new Date("2024-02-29T00:00:00Z")],
  ["date", "2024-02-29T10:30", new Date("2024-02-29T10:30:00Z")],
  ["date", "2024-03-01 00:30:00.123456+0200", new Date("2024-02-29T22:30:00.123Z")],
  ["url", "postgres://db/app", new URL("postgres://db/app")],
  [SIZES, "small", "small"],
  [SIZES, "2", 2],
  [SIZES, "3", 3n],
  [SIZES, "no", false],
  [arrayOf("number"), "1, 2,", [1, 2]],
  ["unknown", "{}", "{}"],
])("text becomes a value: %p from %p", (type, text, expected) => {
  expect(fromText(type, text)).toEqual(expected);
});

test.each(["number", "bigint", "boolean", "date", "url", "unknown", SIZES, arrayOf("string")])(
  "empty text is absent for %p",
  (type) => expect(fromText(type, "")).toBeUndefined(),
);

test.each([
  ...["12abc", "0x10", "NaN", "Infinity", "1e999", " ", "1,5", "9007199254740993"].map((text) => [
    "number",
    text,
  ]),
  ...["1.5", "0x10", " "].map((text) => ["bigint", text]),
  ...["2024-02-30", "2023-02-29T10:00Z", "2024-01-01T25:00Z", "01/02/2024", "1"].map((text) => [
    "date",
    text,
  ]),
  ["boolean", "maybe"],
  ["url", "/relative"],
  [SIZES, "SMALL"],
  [arrayOf("number"), "1,x"],
])("text is refused: %p from %p", (type, text) => {
  expect(() => fromText(type, text)).toThrow(/environment variable "VALUE" must be/);
});

test.each([
  ["number", 0, 0],
  ["number", "7", 7],
  ["number", 7n, 7],
  ["bigint", 7, 7n],
  ["boolean", false, false],
  ["date", new Date(5), new Date(5)],
  [{ kind: "number", nullable: true }, null, null],
  [arrayOf("number"), [1, "2"], [1, 2]],
  ["unknown", "", ""],
])("a typed value is kept: %p from %p", (type, value, expected) => {
  expect(fromValue(type, value)).toEqual(expected);
});

test.each([
  ["string", { a: 1 }],
  ["string", ["a"]],
  ["string", 5],
  ["string", null],
  ["number", true],
  ["number", NaN],
  ["number", 2 ** 53],
  ["bigint", 1.5],
  ["boolean", 1],
  ["date", 5],
  ["date", new Date(NaN)],
  ["url", { href: "https://example.com" }],
  [arrayOf("string"), "a,b"],
  [arrayOf("number"), [1, null]],
])("a value of another type is refused: %p from %p", async (type, value) => {
  const { message } = await failureOf(inputOf(type).extract(fromConfig({ value })));
  expect(message).toMatch(/config entry "value" must be/);
});

test.each([
  ['["a", "b,c"]', ["a", "b,c"]],
  [" [] ", []],
  ["[::1],[::2]", ["[::1]", "[::2]"]],
  ["[::1]", ["[::1]"]],
])("the variable %s is a list", (text, items) => {
  expect(fromText(arrayOf("string"), text)).toEqual(items);
});

test.each(["['a','b']", "[a, b]"])("the variable %s is not split with its brackets", (text) => {
  expect(() => fromText(arrayOf("string"), text)).toThrow("must be a JSON array, or a list without brackets");
});

test.each(["localhost:5432", "db.example.com:5432/app", "app:secret@db:5432/app", "C:\\data"])(
  "%s is no URL, since it has no scheme",
  (text) => expect(() => fromText("url", text)).toThrow("starts with a scheme"),
);

test.each([
  "mailto:a@example.com",
  "tel:112",
  "sqlite::memory:",
  "file:///data",
  "urn:isbn:0451450523",
  "redis://:pw@db:6379",
])("%s is a URL", (text) => expect(fromText("url", text).href).toBe(text));
