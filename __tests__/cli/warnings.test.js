const { createProject, model } = require("./project.js");

const IMPORT =
  'import { Builder, Check, EqualsAndHashCode, Json, New, Skip, Value, With } from "babel-plugin-derive/decorators";\n';

function warningsOf(files, ...flags) {
  const { status, stderr } = createProject(files).run("types", ...flags);
  expect(status).toBe(0);
  return stderr.split("\n").filter(Boolean);
}

function warningsOfSubclass(base, subclass) {
  return warningsOf({
    "base.ts": IMPORT + base,
    "sub.ts": `${IMPORT}import { Base } from "./base.js";\n${subclass}`,
  });
}

describe("the fields of a base", () => {
  test("that equals leaves out", () => {
    expect(
      warningsOfSubclass(
        "export class Base { id = 0; #key = 0; }",
        "@EqualsAndHashCode export class Sub extends Base {}",
      ),
    ).toEqual([
      'warning: sub.ts:3:1: equals() of Sub leaves out "id", "#key" of Base. Add @EqualsAndHashCode to Base, or name the fields that count with `only`.',
    ]);
  });

  test("that a positional constructor leaves unset", () => {
    const base = "@Value export class Base { id!: number; note?: string; rank = 0; }";
    expect(warningsOfSubclass(base, "@New export class Sub extends Base { name!: string; }")).toEqual([
      'warning: sub.ts:3:1: The positional constructor of @New leaves "id" unset, since Base is in another file. Use @Builder, or give Sub a constructor that takes and sets what it inherits.',
    ]);
  });

  test("beside a builder, that constructor is deprecated instead", () => {
    const project = createProject({
      "base.ts": `${IMPORT}@Builder @Value export class Base { id!: number; }`,
      "sub.ts": `${IMPORT}import { Base } from "./base.js";\n@Builder @Value export class Sub extends Base { name!: string; }`,
    });
    expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
    const deprecated = [
      ...project.read("sub.derive.d.ts").matchAll(/@deprecated (.*)\s+\*\/\s+export function (\w+)/g),
    ];
    expect(new Set(deprecated.map(([, reason, name]) => `${name}: ${reason}`))).toEqual(
      new Set(['withAllArgs: It leaves "id" unset, since Base is in another file. Use the builder.']),
    );
    expect(project.read("base.derive.d.ts")).not.toContain("@deprecated");
  });

  test.each([
    [
      "the base compares them",
      "@Value export class Base { id = 0; }",
      "@Value export class Sub extends Base {}",
    ],
    ["they are skipped", "export class Base { @Skip id = 0; }", "@Value export class Sub extends Base {}"],
    [
      "`only` has chosen",
      "export class Base { id!: number; }",
      '@Value({ only: ["x"] }) export class Sub extends Base { x = 0; }',
    ],
    [
      "they are declared again",
      "export class Base { id!: number; }",
      "@Value export class Sub extends Base { declare id: number; }",
    ],
    [
      "they go through super()",
      "export class Base { constructor(readonly id: number) {} }",
      "@New export class Sub extends Base { constructor(id: number) { super(id); } }",
    ],
    [
      "the subclass sets them",
      "export class Base { id!: number; }",
      "@New export class Sub extends Base { constructor() { super(); this.id = 1; } }",
    ],
  ])("are no surprise if %s", (_, base, subclass) => {
    expect(warningsOfSubclass(base, subclass)).toEqual([]);
  });
});

test.each([
  [
    "equals() { return true; }",
    [expect.stringContaining("a.ts:3:1: A has a written equals() beside a generated hashCode()")],
  ],
  [
    "hashCode() { return 1; }",
    [expect.stringContaining("a.ts:3:1: A has a written hashCode() beside a generated equals()")],
  ],
  ["equals() { return true; } hashCode() { return 1; }", []],
])("equality beside a written %s", (members, expected) => {
  expect(warningsOf({ "a.ts": `${IMPORT}@Value export class A { x = 0;\n${members} }` })).toEqual(expected);
});

test("of 300 warnings of one kind, the first few are shown with a count, and they hide no other", () => {
  const classes = Array.from(
    { length: 300 },
    (_, n) => `@Value export class Model${n} extends Base${n % 2} {}`,
  );
  const files = {
    "a.ts": `${IMPORT}class Base0 { id = 0; } class Base1 { key = 0; rank = 0; }\n${classes.join("\n")}`,
    "b.ts": `${IMPORT}@Value export class B { hashCode() { return 1; } }`,
  };
  expect(warningsOf(files)).toEqual([
    ...Array(5).fill(expect.stringMatching(/^warning: a\.ts:\d+:1: equals\(\) of Model\d+ leaves out/)),
    'warning: 295 more like the last. "babel-derive types --all-warnings" lists them.',
    expect.stringContaining("B has a written hashCode()"),
  ]);
  expect(warningsOf(files, "--all-warnings")).toHaveLength(301);
});

describe("sidecars in a package", () => {
  const EMITS = { compilerOptions: { declaration: true, outDir: "dist" } };

  test.each([
    [{ types: "dist/user.d.ts" }, EMITS],
    [{ exports: "./user.ts" }, {}],
    [{ main: "user.ts" }, {}],
    [{ main: "./dist/user.js" }, EMITS],
  ])("with %j do not reach its readers, and regions do", (manifest, tsconfig) => {
    const files = {
      "package.json": { name: "models", ...manifest },
      "tsconfig.json": tsconfig,
      "user.ts": model(),
    };
    expect(warningsOf(files)).toEqual([
      'warning: The sidecars of tsconfig.json do not reach a package that imports models, where tsc will not see the generated members. Run "babel-derive types --inline -p tsconfig.json" once.',
    ]);
    expect(warningsOf(files, "--inline")).toEqual([]);
  });

  test("that `npm init` and `tsc --init` made are no surprise", () => {
    expect(
      warningsOf({ "package.json": { main: "index.js" }, "tsconfig.json": EMITS, "user.ts": model() }),
    ).toEqual([]);
  });

  test("do not reach a project that references theirs", () => {
    const files = {
      "tsconfig.json": { include: ["app"], references: [{ path: "lib" }] },
      "app/main.ts": 'import "../lib/user.js";',
      "lib/tsconfig.json": { compilerOptions: { composite: true } },
      "lib/user.ts": model(),
    };
    expect(warningsOf(files)).toEqual([
      expect.stringContaining("The sidecars of lib/tsconfig.json do not reach tsconfig.json"),
    ]);
  });
});

describe("an argument that goes to a base", () => {
  const subclass = (parameter) =>
    `@With @Builder export class Sub extends Base { constructor(${parameter}, readonly name: string) { super(id); } }`;
  const base = "export class Base { constructor(readonly id: string) {} }";

  test("that lacks the decorators", () => {
    expect(warningsOfSubclass(base, subclass("id: string"))).toEqual([
      "warning: sub.ts:3:60: The members from @With @Builder on Sub will throw, since only Base knows which field this parameter fills. Add @With @Builder to Base.",
    ]);
  });

  test.each([
    ["the base has them", `@With @Builder ${base}`, "id: string"],
    ["it is optional", base, 'id = ""'],
    ["the subclass stores it too", base, "override readonly id: string"],
  ])("is no surprise if %s", (_, written, parameter) => {
    expect(warningsOfSubclass(written, subclass(parameter))).toEqual([]);
  });
});

test("an imported alias that allows undefined", () => {
  expect(
    warningsOf({
      "types.ts": "export type Maybe<T> = T | undefined; export type Nullable<T> = T | null;",
      "a.ts": `${IMPORT}import type { Maybe, Nullable } from "./types.js";
@With export class A { a: Maybe<string> = ""; b?: Maybe<string>; c: Nullable<string> = ""; }
@EqualsAndHashCode export class B { a: Maybe<string> = ""; }`,
    }),
  ).toEqual([
    'warning: a.ts:3:24: Setting "a" to undefined will do nothing, since the plugin cannot see that its imported type allows that. Add `| undefined` to the field\'s type.',
  ]);
});

test("a readonly field that @Json takes for a constant, and others do not", () => {
  const fix = "Annotate it with its type, or write `as const` if it is a constant.";
  expect(
    warningsOf({
      "a.ts": `${IMPORT}@Json @With export class A { readonly a = 80; readonly b: number = 80; readonly c = "c" as const; d = 1; }
@Json export class B { readonly kind = "b"; @Check({ minimum: 1 }) readonly e = 1; }
@With export class C { readonly a = 80; }`,
    }),
  ).toEqual([
    `warning: a.ts:2:39: @Json reads and writes only the initial value of the readonly "a", though @With sets it to any other. ${fix}`,
    `warning: a.ts:3:77: @Json reads and writes only the initial value of the readonly "e", though its rules allow others. ${fix}`,
  ]);
});
