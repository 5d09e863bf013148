// Random types. Each has its spelling, values of it, and the zod schema that accepts its JSON.
const fc = require("fast-check");
const { z } = require("zod");

const leaf = (text, values, schema) => ({ text, values: () => values, schema, declarations: [] });
const names = fc.constantFrom("a", "b", "constructor", "toString", "", "a b", "0");
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const plainDates = fc.date({
  min: new Date("0000-01-01T00:00Z"),
  max: new Date("9999-12-31T00:00Z"),
  noInvalidDate: true,
});

const LEAVES = {
  string: leaf("string", fc.string(), z.string()),
  number: leaf("number", finite, z.number()),
  boolean: leaf("boolean", fc.boolean(), z.boolean()),
  literals: leaf('("on" | 2 | null)', fc.constantFrom("on", 2, null), z.literal(["on", 2, null])),
  bigint: leaf("bigint", fc.bigInt(), z.union([z.string().regex(/^[+-]?\d+$/), z.int()])),
  date: leaf("Date", plainDates, z.union([z.iso.datetime({ offset: true, local: true }), z.iso.date()])),
  url: leaf(
    "URL",
    fc.webUrl().map((text) => new URL(text)),
    z.url(),
  ),
  bytes: leaf("Uint8Array", fc.uint8Array({ maxLength: 7 }), z.base64()),
};

/** `values` takes the module's exports, for the classes among the parts. */
function composite(parts, text, values, schema) {
  return {
    text: text(...parts.map((part) => part.text)),
    values: (exported) => values(...parts.map((part) => part.values(exported))),
    schema: schema(...parts.map((part) => part.schema)),
    declarations: parts.flatMap((part) => part.declarations),
  };
}

const few = (values) => fc.array(values, { maxLength: 3 });
const entries = (values) => few(fc.tuple(names, values));
const optional = (values) => fc.option(values, { nil: undefined });

const COMPOSITES = [
  ([a]) => composite([a], (x) => `${x}[]`, few, z.array),
  ([a]) =>
    composite(
      [a],
      (x) => `Set<${x}>`,
      (x) => few(x).map((all) => new Set(all)),
      z.array,
    ),
  (two) =>
    composite(
      two,
      (x, y) => `[${x}, ${y}]`,
      fc.tuple,
      (x, y) => z.tuple([x, y]),
    ),
  ([a]) =>
    composite(
      [a],
      (x) => `Record<string, ${x}>`,
      (x) => entries(x).map(Object.fromEntries),
      anyKeys,
    ),
  ([a]) =>
    composite(
      [a],
      (x) => `Map<string, ${x}>`,
      (x) => entries(x).map((all) => new Map(all)),
      anyKeys,
    ),
  ([a]) =>
    composite(
      [a],
      (x) => `Map<number, ${x}>`,
      (x) => few(fc.tuple(fc.nat(9), x)).map((all) => new Map(all)),
      (x) => z.array(z.tuple([z.number(), x])),
    ),
  ([a]) =>
    composite(
      [a],
      (x) => `(${x} | null)`,
      (x) => fc.option(x),
      z.nullable,
    ),
  (two) =>
    composite(
      two,
      (x, y) => `({ is: "x"; x: ${x} } | { is: "y"; x: ${y} })`,
      (x, y) =>
        fc.oneof(
          x.map((each) => ({ is: "x", x: each })),
          y.map((each) => ({ is: "y", x: each })),
        ),
      (x, y) => z.union([z.object({ is: z.literal("x"), x }), z.object({ is: z.literal("y"), x: y })]),
    ),
  (two) =>
    composite(
      two,
      (x, y) => `({ x: ${x} } | { y: ${y} } | boolean)`,
      (x, y) =>
        fc.oneof(
          x.map((each) => ({ x: each })),
          y.map((each) => ({ y: each })),
          fc.boolean(),
        ),
      (x, y) => z.union([z.object({ x }), z.object({ y }), z.boolean()]),
    ),
  classOf,
];

/** Unlike `z.record`, this takes an object whatever its keys are called. */
function anyKeys(item) {
  const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  return z
    .custom(isObject)
    .transform((value) => Object.values(value))
    .pipe(z.array(item));
}

const CONSTRUCTORS = [
  (x, y) => [`firstOne!: ${x}; second?: ${y};`, (Class, fields) => Object.assign(new Class(), fields)],
  (x, y) => [
    `constructor(readonly firstOne: ${x}, readonly second?: ${y}) {}`,
    (Class, { firstOne, second }) => new Class(firstOne, second),
  ],
  (x, y) => [
    `firstOne: ${x}; second?: ${y}; constructor(init: any) { this.firstOne = init.firstOne; this.second = init.second; }`,
    (Class, fields) => new Class(fields),
  ],
];

let classCount = 0;

function classOf([x, y], style) {
  const name = `Class${classCount++}`;
  const [body, make] = CONSTRUCTORS[style % CONSTRUCTORS.length](x.text, y.text);
  const shape = { first_one: x.schema, second: y.schema.nullish() };
  return {
    text: name,
    values: (exported) =>
      fc
        .tuple(x.values(exported), optional(y.values(exported)))
        .map(([firstOne, second]) => make(exported[name], { firstOne, second })),
    schema: z.object(shape),
    declarations: [
      ...x.declarations,
      ...y.declarations,
      `@Json({ renameAll: "snake" }) export class ${name} { ${body} }`,
    ],
  };
}

function types(depth) {
  const leaves = fc.constantFrom(...Object.values(LEAVES));
  if (depth === 0) return leaves;
  return fc.oneof(leaves, ...Array(3).fill(combined(depth, fc.constantFrom(...COMPOSITES))));
}

function combined(depth, makers) {
  const part = types(depth - 1);
  return fc.tuple(makers, part, part, fc.nat(2)).map(([make, a, b, style]) => make([a, b], style));
}

module.exports = { classes: combined(4, fc.constant(classOf)) };
