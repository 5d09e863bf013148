// Random types. Each has its spelling, values of it, and the zod schema that accepts its JSON.
const fc = require("fast-check");
const { z } = require("zod");

const leaf = (text, values, schema) => ({ text, values: () => values, schema, declarations: [] });
const declared = (text, declaration, ...rest) => ({ ...leaf(text, ...rest), declarations: [declaration] });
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
  texts: declared(
    "Switch",
    'export enum Switch { On = "on", X = "x" }',
    fc.constantFrom("on", "x"),
    z.enum(["on", "x"]),
  ),
  numbers: declared("Step", "export enum Step { on, x = 2 }", fc.constantFrom(0, 2), z.literal([0, 2])),
  ruled: declared(
    "Count",
    "export type Count = number; export const Count = Json.of<Count>({ check: { integer: true, exclusiveMinimum: 0 } });",
    fc.integer({ min: 1 }),
    z.int().gt(0),
  ),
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
  ([a]) => named(a, (name) => `export type ${name} = ${a.text};`),
  ([a, b]) => {
    const [x, y] = [objectOf({ is: tag("x"), x: a }), objectOf({ is: tag("y"), x: b })];
    return composite(
      [x, y],
      (...both) => `(${both.join(" | ")})`,
      fc.oneof,
      (...both) => z.union(both),
    );
  },
  ([a, b]) => {
    const [base, own] = [objectOf({ x: a, is: LEAVES.string }), { y: b, is: tag("on") }];
    return objectOf(own, { extending: base, all: { x: a, ...own } });
  },
  ([x, y]) => operated([objectOf({ x }), objectOf({ y })], (a, b) => `(${a} & ${b})`, { x, y }),
  ([x, y]) => operated([objectOf({ x, y })], (a) => `Pick<${a}, "x">`, { x }),
  ([x, y]) => operated([objectOf({ x, y })], (a) => `Omit<${a}, "x">`, { y }),
  ([x, y]) => operated([objectOf({ x, y })], (a) => `Partial<${a}>`, { x, y }, { isPartial: true }),
  ([x, y]) => operated([objectOf({ x, y })], (a) => `Required<Partial<${a}>>`, { x, y }),
  ([x]) => operated([LEAVES.texts], (key) => `Record<${key}, ${x.text}>`, { on: x, x }),
  ([x, y]) => {
    const whole = objectOf({ x, y });
    return { ...x, text: `${whole.text}["x"]`, declarations: whole.declarations };
  },
  ([x]) => {
    const generic = named(x, (name) => `export interface ${name}<Item> { x: Item }`);
    return operated([generic], (name) => `${name}<${x.text}>`, { x });
  },
];

let typeCount = 0;

function named(type, declare) {
  const text = `Type${typeCount++}`;
  return { ...type, text, declarations: [...type.declarations, declare(text)] };
}

const tag = (value) => leaf(`"${value}"`, fc.constant(value), z.literal(value));
const mapped = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, each]) => [key, change(each)]));

/** A type that is spelled in terms of `operands`, and comes to an object with these keys. */
function operated(operands, text, keys, { isPartial } = {}) {
  const values = (exported) => mapped(keys, (each) => each.values(exported));
  return {
    text: text(...operands.map((each) => each.text)),
    values: (exported) =>
      fc.record(values(exported), { requiredKeys: isPartial ? [] : undefined, noNullPrototype: true }),
    schema: z.object(mapped(keys, ({ schema }) => (isPartial ? schema.nullish() : schema))),
    declarations: [...operands, ...Object.values(keys)].flatMap((each) => each.declarations),
  };
}

function objectOf(own, { extending, all = own } = {}) {
  const members = Object.entries(own).map(([key, { text }]) => `${key}: ${text};`);
  const heritage = extending ? ` extends ${extending.text}` : "";
  const type = operated(extending ? [extending] : [], () => "", all);
  return named(type, (name) => `export interface ${name}${heritage} { ${members.join(" ")} }`);
}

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

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";';

function inOneFile({ declarations }) {
  return [IMPORT, ...new Set(declarations)].join("\n");
}

/** Each declaration goes to one of three files. One that another file names gets a companion, and others may. */
function inManyFiles({ declarations }, dice) {
  const roll = (sides) => (dice.push(dice.shift()), dice[0] % sides);
  const all = [...new Set(declarations)].map((text) => ({
    text,
    name: /(?:type|interface|enum|class) (\w+)/.exec(text)[1],
    file: roll(3),
  }));
  const isUsedIn = (file, { name }) =>
    all.some((each) => each.file === file && new RegExp(`\\b${name}\\b`).test(each.text));
  const companion = (each) => {
    const isWanted = roll(3) === 0 || [0, 1, 2].some((file) => file !== each.file && isUsedIn(file, each));
    const type = each.text.includes("<Item>") ? `${each.name}<unknown>` : each.name;
    return isWanted && /^Type/.test(each.name) ? ` export const ${each.name} = Json.of<${type}>();` : "";
  };
  const source = (file) => [
    IMPORT,
    // The arguments of a generic that is imported without `type` must be imported that way too.
    ...all
      .filter((each) => each.file !== file && isUsedIn(file, each))
      .map(
        (each) =>
          `import ${each.text.includes("<Item>") || roll(2) ? "type " : ""}{ ${each.name} } from "./${each.file}";`,
      ),
    ...all.filter((each) => each.file === file).map((each) => each.text + companion(each)),
  ];
  return {
    ...Object.fromEntries([0, 1, 2].map((file) => [`${file}.ts`, source(file).join("\n")])),
    "main.ts": 'export * from "./0"; export * from "./1"; export * from "./2";',
  };
}

module.exports = { classes: combined(4, fc.constant(classOf)), inManyFiles, inOneFile };
