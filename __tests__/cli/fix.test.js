const { JSON_IMPORT, createJsonProject, jsonClass } = require("./json-project.js");
const { tool } = require("./project.js");

const STRICT = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  types: [],
  declaration: true,
  noEmit: true,
  isolatedDeclarations: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
};

const DATA = {
  home: { city: "Oslo", since: "2024-01-02T00:00:00.000Z", near: [{ lat: 1 }] },
  pages: { items: [{ lat: 2 }], next: { items: [] } },
  role: "admin",
  plan: { seats: 3 },
  shade: "dark",
  pet: { id: 7, name: "Rex", born: "2020-01-02T00:00:00.000Z" },
  form: { text: "hi" },
};

const MODEL = {
  "tsconfig.json": { compilerOptions: STRICT },
  "model/index.ts": `export type { Address, Unused } from "./address.js";
export type * from "./page.js";
export { type Role } from "./role.js";
import type Plan from "./plan.js";
export type { Plan };
export type * as Theme from "./theme.js";
export * from "./pet.js";
export type { Form } from "./form.js";
`,
  "model/address.ts": `import type { Point } from "./point.js";

export interface Address { city: string; since: Date; near: Point[] } // where one lives
export interface Unused { run(): void }
`,
  "model/point.ts": "type Json = number;\ninterface Point { lat: Json }\nexport type { Point };\n",
  "model/page.ts": "export interface Page<T extends object> { items: T[]; next?: Page<T> }\n",
  "model/role.ts": 'export enum Role { Admin = "admin" }\n',
  "model/plan.ts": "export default interface Plan { seats: number }\n",
  "model/theme.ts": 'export namespace Colours {\n  export type Shade = "dark" | "light";\n}\n',
  "model/pet.ts": `export class Animal { id: number = 0; }
/** A pet. */
export class Pet extends Animal { name: string = ""; born?: Date; }
export class Wolf extends Animal { pack: string = "north"; }
`,
  "model/form.ts": `import { z } from "./z.js";
export type Form = z.infer<typeof formSchema>;
export const formSchema: z.Schema<{ text: string }> = z.make();
`,
  "model/z.ts": `export namespace z {
  export interface Schema<T> { "~standard": { types?: { output: T }; validate(value: unknown): object } }
  export type infer<S> = S extends Schema<infer T> ? T : never;
  export const make = <T>(): Schema<T> => ({ "~standard": { validate: (value) => ({ value }) } });
}
`,
  "user.ts": jsonClass(
    'import type { Address, Page, Role, Plan, Theme, Pet, Form } from "./model/index.js"; import type { Point } from "./model/point.js";',
    ...["home!: Address", "pages!: Page<Point>", "role!: Role", "plan!: Plan"],
    ...["shade!: Theme.Colours.Shade", "pet!: Pet", "form!: Form"],
  ),
  "main.ts": `import { User } from "./user.js";
import { Pet, Wolf } from "./model/pet.js";
const user = User.fromJSON(${JSON.stringify(DATA)});
console.log(JSON.stringify(user));
console.log(user.home.since.getUTCFullYear(), user.pet instanceof Pet, JSON.stringify(new Wolf()));
console.log(User.tryFromJSON({ ...user.toJSON(), pages: { items: [{ lat: "1" }] } }).ok);`,
};

const contents = (project, files) =>
  Object.fromEntries(Object.keys(files).map((name) => [name, project.read(name)]));

test("a bundler plugin fails the build; after --fix the model is read, written and typed", () => {
  const project = createJsonProject(MODEL);
  const before = project.execute();
  expect(before.status).toBe(1);
  expect(before.problems[0]).toMatch(/^error: user.ts:4:3: "home" can be neither read nor written: Address/);

  const fixed = project.types("--fix");
  expect([fixed.status, ...fixed.problems]).toEqual([0]);
  expect(fixed.out).toContain("model/point.ts: gave a reader to Point; re-exported the value of Point");
  const after = contents(project, MODEL);
  expect(after["model/index.ts"]).toBe(`export { Address, type Unused } from "./address.js";
export type * from "./page.js";
export { Page } from "./page.js";
export { Role } from "./role.js";
import Plan from "./plan.js";
export { Plan };
export * as Theme from "./theme.js";
export * from "./pet.js";
export { Form } from "./form.js";
`);
  expect(after["model/address.ts"]).toBe(`import type { Point } from "./point.js";
import { Json, type Companion } from "babel-plugin-derive/decorators";

export interface Address { city: string; since: Date; near: Point[] } // where one lives
export const Address: Companion<Address> = Json.of<Address>();
export interface Unused { run(): void }
`);
  for (const name of ["user.ts", "main.ts", "model/role.ts", "model/z.ts"])
    expect(after[name]).toBe(MODEL[name]);

  expect(project.execute()).toEqual({
    status: 0,
    out: [JSON.stringify(DATA), '2024 true {"id":0,"pack":"north"}', "false"],
    problems: [],
  });
  expect(project.node([tool("typescript", "bin/tsc")])).toEqual({ status: 0, stdout: "", stderr: "" });

  expect(project.types("--fix").out).toEqual([expect.stringMatching(/: 0 written, 0 removed/)]);
  expect(contents(project, MODEL)).toEqual(after);
});

test("it lists what it may not edit, and adds no companion that would need it", () => {
  const files = {
    "tsconfig.json": { include: ["*.ts"] },
    "node_modules/big/package.json": { name: "big" },
    "node_modules/big/index.d.ts": "export interface Big { digits: number[] }",
    "own.d.ts": "export interface Own { a: 1 }",
    "packages/plain/package.json": { name: "plain", main: "index.ts" },
    "packages/plain/index.ts": "export type Plain = 1;",
    "order.ts": 'import type { Big } from "big";\nexport interface Order { sum: Big }',
    "odd.ts": `export interface Job { run(): void }
export interface Response { ok: boolean }
export const none = () => new Response();
export class Port { constructor(text: string) { this.number = 2 * +text; } number: number; }`,
    "user.ts": jsonClass(
      'import type { Big } from "big"; import type { Own } from "./own.js"; import type { Plain } from "plain"; import type { Order } from "./order.js"; import type { Job, Response, Port } from "./odd.js"; import type { Ours } from "ours";',
      ...["Big", "Own", "Plain", "Order", "Job", "Response", "Port", "Ours"].map(
        (each, index) => `f${index}!: ${each}`,
      ),
    ),
  };
  const project = createJsonProject({
    ...files,
    "packages/ours/package.json": {
      name: "ours",
      main: "index.ts",
      devDependencies: { "babel-plugin-derive": "*" },
    },
    "packages/ours/index.ts": "export type Ours = 1;",
  });
  for (const name of ["plain", "ours"])
    project.link(`node_modules/${name}`, project.path(`packages/${name}`));
  const before = contents(project, files);
  const { status, out, problems } = project.types("--fix");
  expect([status, out[0]]).toEqual([1, "packages/ours/index.ts: gave a reader to Ours"]);
  expect(problems).toEqual(
    [
      /^odd.ts:4:8: error: --fix has left Port alone, since the file would not compile: .*"text"/,
      /"f0".* --fix does not edit node_modules. Give it a codec where it is used: `codecs: { Big: { from, to } }`/,
      /"f1".* --fix does not edit a .d.ts file/,
      /"f2".* --fix does not edit plain, which does not depend on babel-plugin-derive. Add `export const Plain =/,
      /"f3".* Add `export const Order = .* --fix cannot, since Big \(node_modules/,
      /"f4".* a method is no data \(in Job.run\)/,
      /"f5".* Its file has another use for that name as a value/,
      /"f6".* Add `@Json` to Port/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(contents(project, files)).toEqual(before);
});

test("it keeps each file as it was saved", () => {
  const ADDED = JSON_IMPORT.trim();
  const line = (name) => `export const ${name} = Json.of<${name}>();`;
  const latin1 = (text) => Buffer.from(text, "latin1");
  const cases = {
    A: [
      "\uFEFF/** é😀 */\r\nexport type A = 'é';\r\n",
      `\uFEFF${ADDED}\r\n\r\n/** é😀 */\r\nexport type A = 'é';\r\n${line("A")}\r\n`,
    ],
    B: [
      latin1("// café\n\nexport type B = 1; // é"),
      latin1(`// café\n\n${ADDED}\n\nexport type B = 1; // é\n${line("B")}`),
    ],
    C: [
      "import './a.js'\nimport { A } from './a.js'\nexport type C = A\n;[1].map(String)\n",
      "import './a.js'\nimport { A } from './a.js'\nimport { Json } from 'babel-plugin-derive/decorators'\nexport type C = A\nexport const C = Json.of<C>()\n;[1].map(String)\n",
    ],
    D: [
      "#!/usr/bin/env node\n// @ts-nocheck\nexport type D = 1; export type Other = 2;",
      `#!/usr/bin/env node\n// @ts-nocheck\n${ADDED}\n\nexport type D = 1;\n${line("D")} export type Other = 2;`,
    ],
    E: [
      'import {\n\tGetter,\n} from "babel-plugin-derive/decorators";\nexport namespace N {\n\texport type X = 1;\n}\nexport type E = 1;\n',
      `import {\n\tGetter,\n\tJson,\n} from "babel-plugin-derive/decorators";\nexport namespace N {\n\texport type X = 1;\n\t${line("X")}\n}\nexport type E = 1;\n${line("E")}\n`,
    ],
  };
  const names = Object.keys(cases);
  const fileOf = (name) => `${name.toLowerCase()}.ts`;
  const project = createJsonProject({
    ...Object.fromEntries(names.map((name) => [fileOf(name), cases[name][0]])),
    "user.ts": jsonClass(
      `import { N } from "./e.js"; ${names.map((name) => `import { ${name} } from "./${name.toLowerCase()}.js";`).join(" ")}`,
      `all!: [N.X, ${names.join(", ")}]`,
    ),
  });
  expect(project.types("--fix").problems).toEqual([]);
  for (const name of names)
    expect(project.read(fileOf(name), "latin1")).toBe(Buffer.from(cases[name][1]).toString("latin1"));
});

test("only --fix edits, and only for the paths that it is given", () => {
  const files = {
    "types.ts": "export type A = 1;\nexport type B = 2;\n",
    "a.ts": jsonClass('import type { A } from "./types.js";', "a!: A"),
    "b.ts": jsonClass('import type { B } from "./types.js";', "b!: B"),
  };
  const project = createJsonProject(files);
  expect(project.types().status).toBe(1);
  expect(project.types("--fix", "--check")).toMatchObject({
    status: 2,
    problems: [expect.stringContaining("--fix and --check cannot be combined."), expect.any(String)],
  });
  expect(contents(project, files)).toEqual(files);
  expect(project.types("--fix", "a.ts").status).toBe(0);
  expect(project.read("types.ts").match(/Json.of<\w>/g)).toEqual(["Json.of<A>"]);
});
