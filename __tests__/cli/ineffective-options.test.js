const OPTIONS = require("../decorators/options.js");
const { createProject } = require("./project.js");

const IMPORT = `import { ${Object.keys(OPTIONS).join(", ")} } from "babel-plugin-derive/decorators";\n`;

const ENUM = "@Enum @Builder abstract class E {}";
const STANDALONE = "@Enum @Builder({ standalone: true }) abstract class E {}";
const CONSTANT = "static readonly One = new E();";
const holding = (parameters) => `class V extends E { constructor(${parameters}) { super(); } }`;
const copied = (decorator, field, parameter) =>
  `${decorator} class A { x: ${field}; constructor(x: ${parameter}) { this.x = convert(x); } }`;

/** `^` marks where the warning points. */
const WARNED = [
  [
    "@Ord class A { @Ord({ skip: true, ^desc: true }) x = 0 }",
    '`desc` has no effect: `skip` leaves "x" out of @Ord. Remove one of the two.',
  ],
  ["@Extract class A { @Extract({ skip: true, ^env: true }) x = 0 }", '`skip` leaves "x" out of @Extract'],
  [
    '@ToString({ only: ["y"] }) class A { @ToString({ ^redact: true }) x = 0; y = 0 }',
    '`only` leaves "x" out',
  ],
  ['@Builder({ only: [] }) class A { @Builder({ ^rename: "y" }) x = 0 }', '`only` leaves "x" out'],
  ["class A { @Skip @Getter({ ^mut: true }) x = [0] }", '"x" is hidden from every decorator'],
  ["@New class A { @Skip @New({ ^default: 1 }) x = 0 }", '"x" is hidden from every decorator'],
  ['@Value({ only: [^"x"] }) class A { @Skip x = 0 }', '"x" in `only` has no effect: "x" is hidden'],
  [
    '@ToString({ fields: { x: { ^rename: "y" } } }) class A { #x = 0 }',
    "which is private. Add `skip: false`.",
  ],
  [
    "class A { @Accessors({ ^into: Number }) readonly x: number = 0 }",
    '@Setter does not set "x", which is readonly',
  ],
  ['@Assign({ only: [^"x"] }) class A { readonly x: number = 0 }', '@Assign does not set "x"'],
  [
    "@Getter class B { x = 0 } @Getter({ fields: { x: { ^skip: true } } }) class A extends B {}",
    'A inherits the members for "x". Move it to B.',
  ],
  ['class B { x = 0 } @Ord({ only: [^"x"] }) class A extends B {}', '@Ord on A does not cover "x" of B'],
  [
    'class B { x = 0 } @Builder({ fields: { x: { ^rename: "y" } } }) class A extends B {}',
    '@Builder on A does not cover "x" of B',
  ],
  [
    "@New abstract class B { @New({ ^zero: true }) x!: number } class A extends B {}",
    "B is abstract, and no subclass in this file has @New",
  ],
  ['@Make({ ^rename: "of" }) abstract class B {} @Make class A extends B {}', "no static to name"],
  ["@Builder({ ^end: String }) abstract class B {}", "its subclasses do not inherit the option"],
  ['@Builder({ ^start: "create" }) abstract class B {}', "no static to name"],
  [
    "@Clone class A { @Clone({ ^shallow: true }) x = [0]; clone() { return this; } }",
    "what A writes itself takes the place",
  ],
  [
    "@Getter({ fields: { x: { ^copy: true } } }) class A { x = [0]; getX() { return this.x; } }",
    'takes the place of the one for "x"',
  ],
  [
    '@ToString({ ^rename: "B" }) class A { toString() { return ""; } }',
    "takes the place of the one from @ToString",
  ],
  [
    '@Getter({ fields: { x: { ^rename: "a" } } }) class A { @Getter({ rename: "b" }) x = 0 }',
    "the one on line 2 wins over it",
  ],
  ['class A { @Setter({ rename: "a", ^template: "put{Name}" }) x = 0 }', "`rename` gives the exact name"],
  ['@Variables({ rename: "a", ^case: "snake" }) class A {}', "`rename` gives the exact name"],
  ['@Variables({ tuple: true, ^renameAll: "camel" }) class A { x = 0 }', "`tuple` numbers the fields"],
  [
    '@Variables({ tuple: true }) class A { @Variables({ ^rename: "y" }) x = 0 }',
    "`tuple` numbers the fields",
  ],
  ["class A { @Getter({ ^predicates: true }) x = 0 }", '"x" is not known to be a boolean'],
  ['class A { @Getter({ ^predicates: true, template: "has{Name}" }) x = true }', "`template` gives the name"],
  [`@Enum @Ord class E { ${CONSTANT} @Ord({ ^desc: true }) x = 0 }`, "whose variants are constants"],
  [`@Enum @ToString({ ^case: "snake" }) class E { ${CONSTANT} }`, "prints as its declared name"],
  [
    `@Enum @Builder({ ^finish: "done" }) class E { ${CONSTANT} }`,
    "no variant of E has a builder. Remove it.",
  ],
  [
    `@Enum @Builder({ ^checked: false }) abstract class E {} ${holding("public x: number")}`,
    "add @Builder to a variant",
  ],
  [`${ENUM} ${holding('@Builder({ ^rename: "y" }) public x: number')}`, "V is made from arguments"],
  [
    `${ENUM} ${holding("@Builder({ ^arg: true }) public x: number")}`,
    "Add `standalone: true` to the @Builder of E.",
  ],
  [
    `${ENUM} @Variant({ skip: true }) ${holding("@Builder({ ^into: Number }) public x: number")}`,
    "V is a skipped variant",
  ],
  [
    "@Enum @New abstract class E {} @Variant({ skip: true }) class V extends E { @New({ ^zero: true }) x!: number }",
    "@New has no static for it",
  ],
  [
    `${STANDALONE} ${holding("@Builder({ ^arg: true }) public x: number, public y: number")}`,
    "takes all its fields as arguments",
  ],
  [
    `${STANDALONE} class V extends E { @Builder({ ^arg: true }) x!: () => void; y = 0 }`,
    "takes a lone function for a callback",
  ],
  [
    `${ENUM} @Variant({ skip: true, ^scalar: true }) class V extends E { x = 0 }`,
    "`skip` leaves V without a static",
  ],
  [`${ENUM} @Variant({ rename: "v", ^case: "snake" }) class V extends E {}`, "`rename` gives the exact name"],
  ...[
    ["@With", "string[]", "string"],
    ["@Builder", "Date", "string | undefined"],
    ["@Clone", "Set<string>", "string[]"],
    ["@With", "number[]", "readonly string[]"],
    ["@With", "number", "Record<string, number>"],
  ].map(([decorator, field, parameter]) => [
    copied(decorator, field, parameter).replace("constructor(", "constructor(^"),
    `${decorator} passes the field "x" to the parameter "x", whose type cannot take it, so the call may throw. Put @Creator on`,
  ]),
  [
    "@Enum @Clone abstract class E {} class V extends E { x: Date; constructor(^x: number) { super(); this.x = new Date(x); } }",
    "Put @Creator on",
  ],
  [
    "@With class A { x = [0]; @Creator static of(^x: number) { return new A(); } }",
    "Give the parameter of the @Creator the type of the field.",
  ],
];

const SILENT = [
  `@Enum @Builder({ pattern: "mutable", checked: true }) class E { ${CONSTANT} }`,
  "@Ord class A { @Ord({ skip: true, desc: false }) x = 0; @Ord({ skip: false }) y = 0 }",
  "@Getter({ predicates: true, copy: true }) class A { x = 0 }",
  "@ToString class A { @Skip @ToString({ skip: true }) x = 0 }",
  "@New class A { @New({ skip: true, default: 1 }) x!: number }",
  "@Builder class A { @Skip @Builder({ default: 1 }) x!: number }",
  "class A { @Accessors({ copy: true }) readonly x = [0] }",
  '@Getter({ only: [] }) class A { @Getter({ rename: "y" }) x = 0 }',
  '@Getter class B { x = 0 } @Getter({ only: ["x"] }) class A extends B {}',
  "@With class B { x = 0 } @With({ fields: { x: { into: Number } } }) class A extends B {}",
  "class B { @New({ zero: true }) x!: number } @New class A extends B {}",
  '@Fields class B { @Fields({ skip: true, rename: "y" }) x = 0 } @Fields({ fields: { x: { skip: false } } }) class A extends B {}',
  '@ToString class A { @ToString({ rename: "y" }) x = 0; toString() { return ""; } }',
  '@Value({ only: ["x"] }) class A { @ToString({ skip: true }) x = 0 }',
  'class B { x = 0 } @EqualsAndHashCode({ only: ["x"] }) class A extends B {}',
  `@Enum @Builder({ fields: { x: { rename: "y" } } }) abstract class E {} ${holding("public x: number")} class W extends E { x = 0 }`,
  `${ENUM} @Builder ${holding('@Builder({ rename: "y" }) public x: number')}`,
  `${STANDALONE} class V extends E { @Builder({ arg: true }) x = 0; y = 0 }`,
  copied("@With", "string[]", "string | string[]"),
  copied("@With", "Set<string>", "Iterable<string>"),
  copied("@With", '"a" | "b"', "string"),
  copied("@Getter", "string[]", "string"),
  copied("@Clone", "string[]", "string").replace("{", "{ clone() { return this; }"),
  copied("@With", "string[]", "string").replace(
    "{",
    "{ @Creator static of(x: string[]) { return new A(x.join()); }",
  ),
];

/** What the command says of each source, from one run. */
function warningsOf(sources) {
  const files = sources.map((source, index) => [`${index}.ts`, IMPORT + source]);
  const { status, stderr } = createProject(Object.fromEntries(files)).run("types", "--inline");
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return files.map(([name]) => stderr.split("\n").filter((line) => line.startsWith(`warning: ${name}:`)));
}

/** Exports the classes. Decorators may stand before `export`. */
const exported = (source) => source.replace(/(abstract )?class /g, "export $&");

test("an option without effect, or a parameter that cannot take its field, gets one warning", () => {
  const sources = WARNED.map(([source]) => exported(source));
  const found = warningsOf(sources.map((source) => source.replace("^", "")));
  const columnOf = (warning) => Number(warning.split(":")[3]);
  expect(
    found.map((warnings, index) => [sources[index], ...warnings.flatMap((each) => [columnOf(each), each])]),
  ).toEqual(
    sources.map((source, index) => [
      source,
      source.indexOf("^") + 1,
      expect.stringContaining(WARNED[index][1]),
    ]),
  );
});

test("what has an effect somewhere, or gets what it asks for anyway, gets none", () => {
  expect(warningsOf(SILENT.map(exported)).flat()).toEqual([]);
});
