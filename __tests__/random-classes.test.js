// Whatever is written, the plugin gives a code frame, or code that loads and whose members run.
// `RUNS=5000 SEED=2` searches further.
const fc = require("fast-check");
const { load } = require("./support/load.js");

const words = (text) => text.trim().split(/\s+/);
const pick = (values) => fc.constantFrom(...values);
const mostly = (usual, rare, weight) => fc.oneof({ arbitrary: usual, weight }, rare);
const upTo = (maxLength, item, selector) => fc.uniqueArray(item, { maxLength, selector });

const DEFAULTS = ["default: 1", "default: [limit]", "zero: true", "compute: (self) => self.a"];
const ACCESSOR = ['template: "on{Name}"', "into: (x) => x"];

/** For each decorator, valid options on a class and on a field. */
const OPTIONS = {
  New: [['rename: "of"'], [...DEFAULTS, "arg: true", "into: Number"]],
  AllArgsConstructor: [[], []],
  NoArgsConstructor: [[], DEFAULTS],
  Make: [[], DEFAULTS],
  Newtype: [[], []],
  Getter: [
    ["predicates: true", "copy: true", "mut: true"],
    ["property: true", 'rename: "read"'],
  ],
  Setter: [ACCESSOR, [...ACCESSOR, "property: true"]],
  With: [["without: true"], ACCESSOR],
  Accessors: [["copy: true"], ACCESSOR],
  EqualsAndHashCode: [[], ["by: String"]],
  Clone: [[], ["shallow: true"]],
  Ord: [[], ["desc: true", "by: String"]],
  ToString: [[], ["redact: true", "skip: false"]],
  Value: [[], []],
  Fields: [['renameAll: "kebab"', 'constName: "name"'], ['case: "upper"']],
  Variables: [["tuple: true"], ['rename: "x y"']],
  Builder: [
    [
      'pattern: "owned"',
      'pattern: "immutable"',
      "standalone: true",
      "zero: true",
      "private: true",
      "mutate() {}",
      "validate() {}",
      "storage: { extra: 1 }",
      "defaults: () => ({})",
      "end: String",
    ],
    [...DEFAULTS, 'each: "item"', "subform: true", "arg: true", "build: String", "private: true"],
  ],
  Enum: [['renameAll: "snake"'], []],
  EnumCount: [[], []],
  Variant: [["scalar: true", "subform: true", "default: true", "skip: true"], []],
  Skip: [[], []],
  Assign: [[], ["type: Date"]],
  ComponentFrom: [[], ["type: Other"]],
  ComponentsAssign: [[], []],
  FromComponents: [[], []],
  ComponentModel: [[], ["type: String"]],
  Extract: [[], [...DEFAULTS, "env: true", 'json: "a"', "nested: true", "when: () => true"]],
};
const NAMES = Object.keys(OPTIONS);

const ANY_KEY = words(
  "skip only fields rename default into each subform type storage template query __proto__ nope",
);
const ANY_VALUE = [
  "null",
  "-1",
  "true",
  '""',
  '"a b"',
  '"constructor"',
  "[]",
  '["a", , 1]',
  "{}",
  "{ a: { skip: true } }",
  "{ ...limit }",
  "limit",
  "Other",
  "A",
  "this",
  "() => this",
  "class {}",
  "`${limit}`",
  "/x/",
];
const anyOption = fc.tuple(pick(ANY_KEY), pick(ANY_VALUE)).map((pair) => pair.join(": "));

function decorator(name, place) {
  const valid = [...OPTIONS[name][place], place === 0 ? "debug: false" : "skip: true"];
  const options = upTo(2, mostly(pick(valid), anyOption, 12), (option) => option.split(":")[0]);
  return options.map((all) => (all.length === 0 ? `@${name}` : `@${name}({ ${all.join(", ")} })`));
}

const KEYS = words(
  `a b _c #d #a value other instance default name build "x-y" 0 größe __proto__ toString getA limit`,
);
const TYPES = [
  "string",
  "number",
  "boolean",
  "bigint",
  "string[]",
  "Set<T>",
  "Map<string, Other>",
  "Record<string, A>",
  "[number, string]",
  "Date",
  "Other",
  "Other[]",
  "A | null",
  '"x" | 1',
  "() => void",
  "T",
  "Loop",
  "unknown",
];
const INITIALIZERS = [
  "1",
  '"a"',
  "true",
  "[]",
  "{}",
  "null",
  "new Map()",
  "new Other()",
  "limit",
  "() => this",
  "this.a",
];
const BODIES = [
  "",
  "",
  "",
  "",
  "getA() {}",
  "toString() { return ''; }",
  "static builder = 1;",
  "static {}",
  "[Symbol.iterator] = 1;",
  "get z() { return 1; }",
];
const PARAMETERS = {
  ts: ["readonly p: number", "private q = 1", "a?: string", "{ x }: any = {}", "...rest: number[]"],
  js: ["p", "a, b = 1", "{ x } = {}", "...rest"],
};

function field(language, names) {
  const isTyped = language === "ts";
  const typed = (arbitrary) => (isTyped ? arbitrary : fc.constant(""));
  return fc.record({
    decorator: mostly(
      fc.constant(""),
      mostly(pick(names), pick(NAMES), 12).chain((name) => decorator(name, 1)),
      2,
    ),
    modifier: typed(mostly(fc.constant(""), pick(["readonly", "static"]), 6)),
    key: pick(KEYS),
    type: typed(
      mostly(
        fc.tuple(pick([":", "?:"]), pick(TYPES)).map((parts) => parts.join(" ")),
        fc.constant(""),
        5,
      ),
    ),
    value: fc.oneof(
      fc.constant(";"),
      pick(INITIALIZERS).map((code) => `= ${code};`),
    ),
  });
}

function classSource(language, name, base, names) {
  return fc
    .record({
      decorators: fc.tuple(...names.map((each) => decorator(each, 0))),
      fields: upTo(3, field(language, names.length > 0 ? names : NAMES), ({ key }) => key),
      parameters: mostly(fc.constant(undefined), pick(PARAMETERS[language]), 2),
      body: pick(BODIES),
    })
    .map(({ decorators, fields, parameters, body }) => {
      const assignments = language === "js" ? "this.p = 1;" : "";
      return [
        `${decorators.join(" ")} class ${name}${language === "ts" ? "<T>" : ""} ${base ? `extends ${base}` : ""} {`,
        ...fields.map((parts) => Object.values(parts).join(" ")),
        parameters ? `constructor(${parameters}) { ${base ? "super();" : ""} ${assignments} }` : "",
        `${body} }`,
      ].join("\n");
    });
}

const SURROUNDINGS = [
  (a, b) => `${a}\n${b}\nexport const classes = [A, B];`,
  (a, b) => `export const classes = (() => { ${a}\n${b}\nreturn [A, B]; })();`,
  (a, b) => `const A = ${a};\nexport const classes = [A, ${b}];`,
];

const program = fc
  .record({
    language: pick(["ts", "ts", "js"]),
    names: fc.uniqueArray(pick(NAMES), { minLength: 1, maxLength: 2 }),
    isEnum: mostly(fc.constant(false), fc.constant(true), 6),
    base: pick([undefined, undefined, "Error", "Other"]),
    isRepeated: fc.boolean(),
    surround: pick(SURROUNDINGS),
  })
  .chain(({ language, names, isEnum, base, isRepeated, surround }) =>
    fc
      .tuple(
        classSource(language, "A", base, isEnum ? ["Enum", ...names] : names),
        classSource(language, "B", "A", isRepeated ? names : []),
      )
      .map(([a, b]) => ({
        [`main.${language}`]: [
          `import { ${NAMES.join(", ")} } from "babel-plugin-derive/decorators";`,
          'import { Other } from "./other.js";',
          language === "ts" ? "type Loop = Loop[] | Loop;" : "",
          "const limit = 1;",
          surround(a, b),
        ].join("\n"),
      })),
  );

const OTHER = `
  import { Builder, Fields, ToString, With } from "babel-plugin-derive/decorators";
  @Builder @Fields @ToString @With export class Other { inherited = 1; }`;

/** A member may refuse its missing arguments, but must not mention a variable that does not exist. */
async function callEveryMember(Class) {
  for (const [receiver, holder] of [
    [Class, Class],
    [new Class(), Class.prototype],
  ]) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      try {
        const result = await receiver[name]?.();
        if (name === "builder" || name === "toBuilder") result.build();
      } catch (error) {
        if (error.name === "ReferenceError") throw error;
      }
    }
  }
}

test("random decorators on random classes give a code frame or working code", async () => {
  const outcomes = { refused: 0, loaded: 0 };
  const numRuns = Number(process.env.RUNS ?? 300);
  const property = fc.asyncProperty(program, async (main) => {
    let classes;
    try {
      ({ classes } = load({ "other.js": OTHER, ...main }, { highlightCode: false }));
    } catch (error) {
      const isFrame = error.name === "SyntaxError" && /^ +\| \s*\^/m.test(error.message);
      // The sources are valid, so a parse error is in generated code.
      if (!isFrame || error.reasonCode) throw error;
      outcomes.refused++;
      return;
    }
    outcomes.loaded++;
    for (const Class of classes) await callEveryMember(Class);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns, endOnFailure: true });
  expect(Math.min(outcomes.refused, outcomes.loaded)).toBeGreaterThan(numRuns / 10);
});
