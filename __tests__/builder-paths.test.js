// `build()` and `toBuilder()` run one class's steps, or call those of a base in another file, or work from the table,
// each with or without `mutate`. Random classes and calls must not be able to tell them apart.
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { load } = require("./support/load.js");

const NUMBERS = [[0], [7], [-1], [undefined]];
const LISTS = [[[]], [[1, 2]], [undefined]];
const fillPart = (part) => part.size(3);

// The argument lists of each builder method.
const FIELDS = [
  { code: "required!: number;", calls: { required: NUMBERS } },
  { code: "nullable!: number | null;", calls: { nullable: [[null], [1]] } },
  { code: "optional?: number;", calls: { optional: NUMBERS } },
  { code: "initialized = 1;", calls: { initialized: NUMBERS } },
  { code: "clearable: number | undefined = 2;", calls: { clearable: NUMBERS } },
  { code: "#secret = 3; reveal() { return this.#secret; }", calls: { secret: NUMBERS } },
  { code: "@Builder({ default: noted('default', 4) }) given?: number;", calls: { given: NUMBERS } },
  { code: "@Builder({ zero: true }) zeroed!: number[];", calls: { zeroed: LISTS } },
  {
    code: "@Builder({ compute: (self) => noted('compute', self.required) }) twin?: number;",
    calls: { twin: NUMBERS },
  },
  { code: "@Builder({ into: (n) => noted('into', n + 1) }) converted = 0;", calls: { converted: NUMBERS } },
  { code: "@Builder({ build: (n) => noted('build', n * 2) }) late!: number;", calls: { late: NUMBERS } },
  {
    code: "@Builder({ build: (n) => (n > 0 ? n : undefined) }) positive?: number = 5;",
    calls: { positive: NUMBERS },
  },
  { code: "@Builder({ skip: true }) skipped = 6;", calls: {} },
  { code: "@Builder({ skip: true }) unseen?: number;", calls: {} },
  { code: "@Skip hidden?: number;", calls: {} },
  { code: "@Builder({ each: 'tag' }) tags = [9];", calls: { tags: LISTS, tag: [[1], [2]] } },
  {
    code: "@Builder({ each: 'mark' }) marks?: Set<number>;",
    calls: { marks: [[new Set([1])], [undefined]], mark: [[2]] },
  },
  {
    code: "@Builder({ each: 'put' }) table!: Record<string, number>;",
    calls: { table: [[{ a: 1 }]], put: [["set", 2]] },
  },
  { code: "@Builder({ each: 'link' }) chain = List([0]);", calls: { link: [[1]] } },
  {
    code: "@Builder({ subform: true }) part?: Part;",
    calls: { part: [[fillPart], [(part) => part], [undefined]] },
  },
  {
    code: "@Builder({ subform: true }) parts!: Part[];",
    calls: { parts: [[(list) => list.add(fillPart)], [[]]] },
  },
  { parameter: "readonly id: number", calls: { id: NUMBERS } },
  { parameter: "readonly rank: number | undefined = 8", calls: { rank: NUMBERS } },
  {
    parameter: "readonly shifted: number",
    body: "this.shifted = shifted + 10;",
    calls: { shifted: NUMBERS },
  },
  { parameter: "readonly filled?: number", body: "this.filled = filled ?? 11;", calls: { filled: NUMBERS } },
];

const DEFAULTS =
  "defaults: () => noted('defaults', { required: 20, optional: 21, unseen: 22, hidden: 23, id: 24, late: 25 })";
const OPTIONS = [
  "zero: true",
  DEFAULTS,
  "validate: (value) => { if (noted('validate', value.required) < 0) throw new RangeError('negative'); }",
  "end: (value) => noted('end', value)",
];

const PRELUDE = `
  import { Builder, Skip } from "babel-plugin-derive/decorators";
  import { List } from "immutable";
  import { noted, Part } from "./shared.ts";`;

const SHARED = `
  import { Builder } from "babel-plugin-derive/decorators";
  export const log = [];
  export const noted = (hook, value) => (log.push(hook), value);
  @Builder export class Part { size!: number; }`;

function classSource(head, options, fields, constructor) {
  const members = [...fields.flatMap(({ code }) => code ?? []), constructor];
  return `@Builder({ ${options.join(", ")} }) export class ${head} {\n${members.join("\n")}\n}`;
}

/** The subclass has no constructor, or one that supplies the base's `id`, or one that gives it a default. */
function constructorsOf(fields, idFrom) {
  const taken = fields.filter(({ parameter }) => parameter);
  const names = taken.map(({ calls }) => Object.keys(calls)[0]);
  const ofBase = `constructor(${taken.map(({ parameter }) => parameter)}) { ${taken.map(({ body }) => body).join(" ")} }`;
  const replacing = (id) => names.flatMap((name) => (name === "id" ? id : name));
  if (idFrom === "caller" || names.includes("rank")) return [ofBase, ""];
  if (idFrom === "default") return [ofBase, `constructor(${replacing("id = 30")}) { super(${names}); }`];
  return [ofBase, `constructor(${replacing([])}) { super(${replacing("31")}); }`];
}

const layoutOf = (Class, name = "builder") => Class.$derive(Symbol.for(`babel-plugin-derive.v1.${name}`));

/** Counts the builds that the steps make: the table never calls this one. */
function withCount(loaded) {
  const { prototype } = layoutOf(loaded.Subject).Builder;
  const { $lacksField } = prototype;
  const counted = { ...loaded, bySteps: 0 };
  prototype.$lacksField = function (...values) {
    const isForDraft = values[0] === this;
    if (!isForDraft) counted.bySteps++;
    return $lacksField?.apply(this, values);
  };
  return counted;
}

function forcedToTable(loaded) {
  layoutOf(loaded.Subject).byTable = "test";
  return loaded;
}

/** As when the hook is of a base that an earlier release compiled. */
function withSlowDraft(loaded) {
  layoutOf(loaded.Subject).mutated = undefined;
  return loaded;
}

function loadEachWay({ fields, inBase, baseOptions, ownOptions, pattern, idFrom }) {
  const [baseConstructor, ownConstructor] = constructorsOf(fields, idFrom);
  const inherited = fields.filter((field, index) => inBase[index]);
  const own = fields.filter((field, index) => !inBase[index]);
  const base = classSource("Base", [...baseOptions, `pattern: "${pattern}"`], inherited, baseConstructor);
  const subject = (...more) =>
    classSource("Subject extends Base", [...ownOptions, ...more], own, ownConstructor);
  const run = (main, others) => {
    const { Subject, log } = load({
      "shared.ts": SHARED,
      ...others,
      "main.ts": `${PRELUDE} export { log } from "./shared.ts"; ${main}`,
    });
    return { Subject, log, source: `${base}\n${subject()}` };
  };
  const imported = (name, main) =>
    run(`import { ${name} as Base } from "./base.ts"; ${main}`, {
      "base.ts": `${PRELUDE} ${base} export class Undecorated extends Base {}`,
    });
  return {
    writtenOut: run(`${base} ${subject()}`),
    withMutate: run(`${base} ${subject("mutate() {}")}`),
    acrossFiles: withCount(imported("Base", subject())),
    acrossFilesWithMutate: withCount(imported("Base", subject("mutate() {}"))),
    withSlowDraft: withSlowDraft(imported("Base", subject("mutate() {}"))),
    acrossUndecorated: withCount(imported("Undecorated", subject())),
    fromTable: withCount(forcedToTable(imported("Base", subject()))),
  };
}

function stateOf(instance) {
  const entries = Object.entries({ ...instance, secret: instance.reveal?.() });
  const plain = (value) => (value instanceof Set ? { set: [...value] } : value);
  return JSON.parse(JSON.stringify(Object.fromEntries(entries), (key, value) => plain(value)));
}

/** What each call returned or threw, and which hooks it ran. */
function play({ Subject, log }, calls) {
  let builder = Subject.builder();
  return [...calls, ["build"]].map(([method, values]) => {
    let outcome;
    try {
      if (values) builder = builder[method](...values);
      else {
        const instance = builder.build();
        outcome = stateOf(instance);
        if (method === "toBuilder") builder = instance.toBuilder();
      }
    } catch ({ name, message, missing }) {
      outcome = { error: name, message, missing };
    }
    return { method, outcome, hooks: log.splice(0) };
  });
}

/** A base does not record that an optional field without a default was cleared, so a subclass's `defaults` fill it. */
function meetsKnownLimit({ baseOptions, ownOptions }, calls) {
  const clears = ([method, values]) =>
    ["optional", "part", "filled"].includes(method) && values[0] === undefined;
  return ownOptions.includes(DEFAULTS) && !baseOptions.includes(DEFAULTS) && calls.some(clears);
}

function firstDifference(actual, expected) {
  const index = expected.findIndex((step, at) => !isDeepStrictEqual(step, actual[at]));
  return `Call ${index} gave ${JSON.stringify(actual[index])}, not ${JSON.stringify(expected[index])}`;
}

const scenarios = fc.subarray(FIELDS, { minLength: 3, maxLength: 12 }).chain((fields) => {
  const setters = fields.flatMap(({ calls }) =>
    Object.entries(calls).flatMap(([method, lists]) => lists.map((values) => [method, values])),
  );
  const call = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(["build"], ...setters) },
    { weight: 1, arbitrary: fc.constant(["toBuilder"]) },
  );
  return fc.record({
    fields: fc.constant(fields),
    inBase: fc.array(fc.boolean(), { minLength: fields.length, maxLength: fields.length }),
    baseOptions: fc.subarray(OPTIONS),
    ownOptions: fc.subarray(OPTIONS),
    pattern: fc.constantFrom("mutable", "immutable", "owned"),
    idFrom: fc.constantFrom("caller", "default", "subclass"),
    runs: fc.array(fc.array(call, { maxLength: 30, size: "max" }), { minLength: 25, maxLength: 25 }),
  });
});

test("every way to build gives the same", () => {
  const seen = { built: 0, copied: 0, refused: 0 };
  const bySteps = { acrossFiles: 0, acrossFilesWithMutate: 0, acrossUndecorated: 0, fromTable: 0 };
  const samples = fc.sample(scenarios, { seed: 1, numRuns: Number(process.env.BUILDER_CLASSES ?? 24) });
  for (const { runs, ...shape } of samples) {
    const { writtenOut, ...others } = loadEachWay(shape);
    for (const calls of runs) {
      const expected = play(writtenOut, calls);
      for (const [way, loaded] of Object.entries(others)) {
        if (way !== "withMutate" && meetsKnownLimit(shape, calls)) continue;
        const actual = play(loaded, calls);
        const context = [way, loaded.source, JSON.stringify(calls)].join("\n");
        if (!isDeepStrictEqual(actual, expected))
          throw new Error(`${context}\n${firstDifference(actual, expected)}`);
      }
      for (const { method, outcome } of expected.filter((each) => each.outcome))
        seen[outcome.error ? "refused" : method === "build" ? "built" : "copied"]++;
    }
    for (const way of Object.keys(bySteps)) {
      const { Subject, source, bySteps: count } = others[way];
      expect([way, source, count > 0]).toEqual([way, source, !layoutOf(Subject).byTable]);
      if (count > 0) bySteps[way]++;
    }
  }
  const { fromTable, ...stepping } = bySteps;
  expect(fromTable).toBe(0);
  expect(Math.min(...Object.values(stepping))).toBeGreaterThan(samples.length / 5);
  // Runs that all failed, or all succeeded, would agree for the wrong reason.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(200);
});

const PLAIN = "@Builder export class Base { id = 1; }";
const TAKING = "@Builder export class Base { constructor(readonly id: number) {} }";

// The reason for the table, or `false` for the steps; the base; and the subclass's members.
const SHAPES = [
  [false, PLAIN, ""],
  [false, "export class Base { id = 1; }", ""],
  [false, "@Builder class Root { id = 1; } export class Base extends Root {}", ""],
  [false, "@Builder({ mutate() {} }) export class Base { id = 1; }", ""],
  [false, PLAIN, "id = 2;"],
  [false, TAKING, "constructor(readonly id: number) { super(id); }"],
  [false, TAKING, "constructor() { super(3); }"],
  ["constructor", TAKING, "constructor(id: number) { super(Math.abs(id)); }"],
  ["base", "@Builder export class Base { id = 1; @Creator static of() { return new Base(); } }", ""],
  ["arguments", `${TAKING.replace("export class Base", "class Root")} export class Base extends Root {}`, ""],
  ["error", "export class Base extends Error {}", ""],
  ["accessor", "export class Base { get own() { return 0; } set own(value) {} }", ""],
  ["redeclared", "@Builder export class Base { @Builder({ default: 1 }) id!: number; }", "id = 2;"],
  ["overwritten", TAKING, "constructor(id: number) { super(id); this.id = 4; }"],
  ["read", "@Builder export class Base { id = 1; constructor() { this.late; } }", "late = 0;"],
  [
    "defaults",
    "const all = () => ({ late: 1 }); @Builder({ defaults: all }) export class Base { id = 1; }",
    "late!: number;",
  ],
];

test.each(SHAPES)("the reason for the table is %s on `%s` with `%s`", (reason, base, members) => {
  const prelude = 'import { Builder, Creator } from "babel-plugin-derive/decorators";';
  const loaded = withCount(
    load({
      "base.ts": `${prelude} ${base}`,
      "main.ts": `${prelude} import { Base } from "./base.ts";
        @Builder export class Subject extends Base { own = 0; ${members} }`,
    }),
  );
  const built = loaded.Subject.builder({ id: 5 }).own(6).build();
  expect([built.own, layoutOf(loaded.Subject).byTable, loaded.bySteps]).toEqual([6, reason, reason ? 0 : 1]);
});

test("a base with `mutate` lends its quick draft to the subclasses in other files", () => {
  const prelude = 'import { Builder } from "babel-plugin-derive/decorators";';
  const { Subject, Base } = load({
    "base.ts": `${prelude} @Builder({ mutate(draft) { draft.id += 1; } }) export class Base { id!: number; }`,
    "main.ts": `${prelude} import { Base } from "./base.ts"; export { Base };
      @Builder export class Subject extends Base { own = 0; }`,
  });
  expect(Subject.builder().id(1).build().id).toBe(2);
  expect([layoutOf(Subject).drafting, layoutOf(Base).drafting]).toEqual([expect.any(Object), undefined]);
});

test("the quick draft has collections of its own, and no key for a field that is unset", () => {
  const prelude = 'import { Builder } from "babel-plugin-derive/decorators";';
  const { Subject, seen } = load({
    "base.ts": `${prelude} export const seen: string[][] = [];
      @Builder({ mutate(draft) { seen.push(Object.keys(draft)); draft.id ??= 1; draft.tags.push("b"); draft.ids.add(2); } })
      export class Base { id!: number; tags!: string[]; }`,
    "main.ts": `${prelude} import { Base } from "./base.ts"; export { seen } from "./base.ts";
      @Builder export class Subject extends Base { ids!: Set<number>; @Builder({ default: 3 }) size!: number; }`,
  });
  const given = { tags: ["a"], ids: new Set([1]) };
  const changed = { tags: ["a", "b"], ids: new Set([1, 2]), size: 3 };
  expect({ ...Subject.builder(given).id(5).build() }).toEqual({ id: 5, ...changed });
  expect({ ...Subject.builder(given).build() }).toEqual({ id: 1, ...changed });
  expect(given).toEqual({ tags: ["a"], ids: new Set([1]) });
  expect(seen).toEqual([
    ["id", "tags", "ids"],
    ["tags", "ids"],
  ]);
});
