const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { createTypeProject } = require("../support/typecheck.js");
const { importing } = require("./project.js");

const EXPORT_IT = "Export it, or use --inline.";
const ANNOTATE_IT = "Annotate it, or add `as Type`.";
const MOVE_IT = "Move it to the top of the file";

// `→` stands before the token that the report must point at. Then come the problem and the fix.
const SIDECAR_ONLY = {
  "unexported-class": ["@Getter class →A { a = 1 }", "A: it is not exported by name", EXPORT_IT],
  "default-export-only": ["@Getter class →A { a = 1 } export default A;", "not exported by name", EXPORT_IT],
  "unexported-namespace": [
    "namespace N { @Getter export class →A { a = 1 } }",
    "its namespace is not exported",
    EXPORT_IT,
  ],
  "unexported-type": [
    "type T = 1; @Getter export class A { →#a?: T }",
    'the field "#a": "T" is not exported',
    EXPORT_IT,
  ],
  "unexported-bound": [
    "type B = 1; @New export class A<→T extends B> { a!: T }",
    'the bound of T: "B" is not exported',
    EXPORT_IT,
  ],
  "unexported-parameter-type": [
    "type T = 1; @Setter({ into: →(t: T) => t }) export class A { a = 1 }",
    'this function\'s argument: "T" is not exported',
    EXPORT_IT,
  ],
  "unexported-value": [
    "const v = f(); @Builder({ storage: { s: →v } }) export class A {}",
    'this value: "v" is not exported',
    EXPORT_IT,
  ],
  "unexported-base": [
    "const B = f(); @Builder export class A extends →B {}",
    'the base of A: "B" is not exported',
    EXPORT_IT,
  ],
  "unexported-step-type": [
    "type U = 1; @Builder export class A<T> { @Builder static →s<T>(b: A.Builder<T>, u: U) { return b; } }",
    'this step: "U" is not exported',
    EXPORT_IT,
  ],
  "unexported-variant": ["@Enum export abstract class E {} class →V extends E {}", "not exported", EXPORT_IT],
};

const EITHER_MODE = {
  "in-function": ["function f() { @Getter class →A { a = 1 } }", "inside a function or a block", MOVE_IT],
  "class-expression": [
    "export const A = @Getter class →B { a = 1 };",
    "no declaration merges with a class expression",
    "Declare it with `class Name { … }`.",
  ],
  anonymous: ["export default →@Getter class { a = 1 }", "it has no name", "Name it."],
  "default-class-statics": [
    "@New export default class →A { a = 1 }",
    "no statics can be added to `export default class`",
    "Write `export class A`, and `export default A;` below it.",
  ],
  "private-to-namespace": [
    "export namespace N { @Getter class →A { a = 1 } }",
    "its namespace does not export it",
    "Export it from there.",
  ],
  "type-private-to-namespace": [
    "export namespace N { type T = 1; @Getter export class A { →#a?: T } }",
    '"T" is local to a function or a namespace',
    MOVE_IT,
  ],
  "inferred-private": ["@Getter export class A { →#a = f() }", "its type is not written out", ANNOTATE_IT],
  "empty-array": ["@Getter export class A { →#a = [] }", "its type is not written out", ANNOTATE_IT],
  "generic-global": [
    "@Getter export class A { →#a = new WeakMap() }",
    "may have type arguments",
    ANNOTATE_IT,
  ],
  "library-class": [
    'import { Box } from "boxes"; @Getter export class A { →#a = new Box(1) }',
    "may have type arguments",
    ANNOTATE_IT,
  ],
  "captured-variable": [
    "export class B<U> { →#a?: <T>(u: U) => T } @AllArgsConstructor export class A<T> extends B<T> {}",
    'it declares a type variable "T"',
    "Rename one of the two.",
  ],
  "unannotated-parameter": [
    "@Setter({ into: →(raw) => +raw }) export class A { a = 1 }",
    "its parameter has no annotation",
    "Write one: `(raw: Type) => …`.",
  ],
  "generic-function": [
    "@Setter({ into: →<T,>(raw: T) => +raw }) export class A { a = 1 }",
    "the function is generic",
    "Wrap it in an arrow function with plain annotations.",
  ],
  "made-function": [
    "@Setter({ into: →clamp(0, 9) }) export class A { a = 1 }",
    "the function is made by other code",
    "Wrap it in an arrow function with annotations",
  ],
  "unannotated-result": [
    "@Builder({ end: →(a) => f(a) }) export class A {}",
    "its return type is not written out",
    "Write one: `(…): Type => …`.",
  ],
  "inherited-constructor": [
    'import { Base } from "./base.js"; →@New export class A extends Base {}',
    '@New would not pass "id" to the constructor of Base',
    "Give A a constructor that takes it and calls super().",
  ],
  "inherited-constructor-of-a-builder": [
    'import { Base } from "./base.js"; →@Builder export class A extends Base {}',
    '@Builder would not pass "id" to the constructor of Base',
    "Add @Builder to Base.",
  ],
};

const INLINE_ONLY = {
  "hidden-by-namespace": [
    "export type T = 1; @New export class A { →#a!: T } export namespace A { export type T = 2; }",
    '"T" is hidden by a member of the class\'s namespace',
    "Rename it, or import it under another name.",
  ],
};

const IMPORT = importing("AllArgsConstructor", "Builder", "Enum", "Getter", "New", "Setter");
const ALL = { ...SIDECAR_ONLY, ...EITHER_MODE, ...INLINE_ONLY };

describe.each([
  ["sidecars", [], { ...SIDECAR_ONLY, ...EITHER_MODE }],
  ["--inline", ["--inline"], { ...EITHER_MODE, ...INLINE_ONLY }],
])("with %s", (_, flags, reported) => {
  let project, written, checked;
  beforeAll(() => {
    const files = Object.entries(ALL).map(([name, [code]]) => [
      `${name}.ts`,
      `${IMPORT}${code.replace("→", "")}\n`,
    ]);
    project = createTypeProject({
      ...Object.fromEntries(files),
      "base.ts": "export class Base { constructor(readonly id: number) {} }",
    });
    written = project.derive("types", ...flags);
    checked = project.derive("types", "--check", ...flags);
  });
  afterAll(() => project.remove());

  const reportsOf = ({ output }, name) => output.split("\n").filter((line) => line.startsWith(`${name}.ts:`));

  test.each(Object.entries(reported))(
    "%s is reported with its position and its fix",
    (name, [code, problem, fix]) => {
      const [report] = reportsOf(written, name);
      expect(report).toMatch(new RegExp(`^${name}.ts:2:${code.indexOf("→") + 1}: error: `));
      expect(report).toContain(problem);
      expect(report).toContain(fix);
      expect(reportsOf(checked, name)).toEqual(reportsOf(written, name));
    },
  );

  test("what this mode can reach is not reported", () => {
    const reachable = Object.keys(ALL).filter((name) => !(name in reported));
    expect(reachable.flatMap((name) => reportsOf(written, name))).toEqual([]);
  });

  test("--check fails although nothing is stale", () => {
    expect(written.status).toBe(1);
    expect(checked).toEqual({ status: 1, output: expect.stringContaining(": 0 stale") });
  });

  test("the member is declared with unknown meanwhile", () => {
    const file = flags.length > 0 ? "inferred-private.ts" : "inferred-private.derive.d.ts";
    expect(readFileSync(join(project.root, file), "utf8")).toContain("getA(): unknown;");
  });
});
