const { JSON_IMPORT, createJsonProject, jsonClass } = require("./json-project.js");

const NEITHER = "can be neither read nor written:";
const OR_FIX = 'or run "babel-derive types --fix".';

/** Of each problem: its line, whether it is an error, and what it says. */
function byField({ problems }) {
  return problems.map((each) => each.replace(/^(warning: )?user\.ts:\d+:3: /, "$1"));
}

test("an imported interface is an error at the field, which names the declaration and the line to add", () => {
  const { status, problems } = createJsonProject({
    "address.ts": "export interface Address { city: string }",
    "user.ts": jsonClass('import { Address } from "./address.js";', "homes!: Record<string, Address[]>"),
  }).types();
  expect([status, ...problems]).toEqual([
    1,
    `user.ts:4:3: error: "homes" ${NEITHER} Address (address.ts:1:18) is only a type. Add \`export const Address = Json.of<Address>();\` after it, ${OR_FIX}`,
  ]);
});

test("a name is followed however it is imported", () => {
  const project = createJsonProject({
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./lib/*"] } } },
    "lib/index.ts": `export * from "./round.js"; export * as Inner from "./types.js";
      export { B as Renamed, default as Default } from "./types.js";
      import { C } from "./types.js"; export { C as Passed };`,
    "lib/round.ts": 'export * from "./index.js"; export * from "./types.js";',
    "lib/types.ts": `${["A", "B", "C", "D", "E", "F"].map((name) => `export type ${name} = 1;`).join("\n")}
export namespace Space { export type G = 1 }
export default interface H { h: 1 }`,
    "own.d.ts": "export interface Own { a: 1 }",
    "node_modules/typed/package.json": { name: "typed", exports: { "./sub": { types: "./sub.d.mts" } } },
    "node_modules/typed/sub.d.mts": 'export { T as Typed } from "./t.mjs";',
    "node_modules/typed/t.d.mts": "export const version: string; export type T = 1;",
    "node_modules/@types/old/package.json": { name: "@types/old" },
    "node_modules/@types/old/index.d.ts": '/// <reference path="more.d.ts" />',
    "node_modules/@types/old/more.d.ts": `declare module "old/inner" { interface Old { a: 1 } }
      declare module "old" { import inner = require("old/inner"); export = inner; }`,
    "packages/models/package.json": { name: "models", types: "dist/esm/index.d.ts" },
    "packages/models/src/index.ts": "export type Linked = 1;",
    "user.ts": jsonClass(
      `import { A, Renamed, Passed, Inner, Default, Space } from "@/index.js"; import * as all from "./lib/types.js"; import type H from "./lib/types.js"; import { Own } from "./own.js"; import { Typed } from "typed/sub"; import { Old } from "old"; import { Linked } from "models"; import { Lost } from "not-installed";`,
      ...[
        "A",
        "Renamed",
        "Passed",
        "Inner.D",
        "all.E",
        'import("./lib/types.js").F',
        "Space.G",
        "Default",
        "H",
      ]
        .concat("Own", "Typed", "Old", "Linked", "Lost")
        .map((type, index) => `f${index}!: ${type}`),
    ),
  });
  project.link("node_modules/models", project.path("packages/models"));
  expect(project.types().problems.map((each) => /written: (\w+ \(.*?):/.exec(each)[1])).toEqual([
    ...[..."ABCDEFGHH"].map((name) => `${name} (lib/types.ts`),
    "Own (own.d.ts",
    "T (node_modules/typed/t.d.mts",
    "Old (node_modules/@types/old/more.d.ts",
    "Linked (packages/models/src/index.ts",
  ]);
});

test("what has a reader passes, and so does what is not read", () => {
  const { status, problems } = createJsonProject({
    "types.ts": `${JSON_IMPORT}import { object, type Infer } from "some-schemas";
      export enum Role { Admin }
      export const Size = { S: "s", L: "l" } as const; export type Size = (typeof Size)[keyof typeof Size];
      export const Tones = ["low", "high"]; export type Tones = "high" | "low";
      export interface Home { city: string } export const Home = Json.of<Home>();
      export const Form = object({}); export type Form = Infer<typeof Form>;
      @Json export class Pet { name = ""; }
      export class Money { static ZERO = new Money(); static fromJSON() { return new Money(); } toJSON() { return 0; } }
      export class Euro extends Money {}
      export class Late { toJSON() { return 0; } }
      export class Merged { toJSON() { return 0; } } export namespace Merged { export const fromJSON = () => new Merged(); }
      const serial = () => (Class: any) => { Class.fromJSON = () => new Class(); };
      @serial() export class Decorated {}
      export class Id<T> { static fromJSON() { return new Id(); } toJSON() { return ""; } }
      export interface Bare { run(): void }`,
    "patch.ts": 'import { Late } from "./types.js"; (Late as any).fromJSON = () => new Late();',
    "node_modules/built/package.json": { name: "built", devDependencies: { "babel-plugin-derive": "*" } },
    "node_modules/built/index.d.ts": "export declare class WithSidecar { name: string }",
    "user.ts": jsonClass(
      'import { Role, Size, Tones, Home, Form, Pet, Money, Euro, Late, Merged, Decorated, Id, Bare } from "./types.js"; import { WithSidecar } from "built"; import type { Bare as Checked } from "./types.js"; const any: any = {};',
      "all!: [Role, Role.Admin, Size, Tones, Home, Form, Pet, Money, Euro, Late, Merged, Decorated, WithSidecar]",
      "parts!: [Partial<Pet>, Pick<Home, 'city'>, NonNullable<Money>, Record<Role, 1>]",
      "role = Role.Admin",
      "sum = Money.ZERO",
      "id!: Id<Bare>",
      "@Json({ skip: true }) skipped?: Bare",
      "@Json({ codec: any }) coded?: Bare",
      "@Json({ schema: any }) checked?: Checked",
    ),
  }).types();
  expect([status, ...problems]).toEqual([0]);
});

test("a value that means something else than its type is an error", () => {
  const outcome = createJsonProject({
    "types.ts": `${JSON_IMPORT}export type Role = keyof typeof Role; export const Role = { admin: "Administrator" };
export interface Config { port: number } export const Config: Config = { port: 80 };
export interface Store { size: number } export const Store = Symbol("Store");
export type Card = { title: string }; export function Card() {}
export interface Full { id: number } export const Full = Json.of<Config>();
export const Limits = { max: 10, min: 1 };`,
    "user.ts": jsonClass(
      'import { Role, Config, Store, Card, Full, Limits } from "./types.js";',
      ...["a!: Role", "b!: Config", "c!: Store", "d!: Card", "e!: Full", "f = Limits.max"],
    ),
  }).types();
  expect(outcome.status).toBe(1);
  expect(
    byField(outcome).map((each) => each.replace(/ can be neither .* as a value,| Rename.*/g, "")),
  ).toEqual([
    'error: "a" where Role (types.ts:2:52) is a constant that holds "Administrator".',
    'error: "b" where Config (types.ts:3:55) is a constant that is no reader.',
    'error: "c" where Store (types.ts:4:54) is a symbol.',
    'error: "d" where Card (types.ts:5:55) is a function.',
    'error: "e" where Full (types.ts:6:51) is the companion of Config.',
    'error: "f" has no annotation, and Limits.max is no member of an enum. Write its type.',
  ]);
});

test("what works one way is a warning, and still builds and runs", () => {
  const project = createJsonProject({
    "package.json": { name: "app" },
    "types.ts": `${JSON_IMPORT}export class Money { toJSON() { return "1 EUR"; } }
export class Token { static fromJSON() { return new Token(); } }
export abstract class Shape {}
@Json export class Dot extends Shape { x = 1; }
export type Figure = Dot | Money;
export interface Named { name: string } @Json export class Cat implements Named { name = ""; }
export class Event {} export class Click extends Event { toJSON() { return 0; } }`,
    "node_modules/big/package.json": { name: "big" },
    "node_modules/big/index.d.ts": `declare namespace Big { interface Big { toJSON(): string } const Big: { new (): Big } }
      export = Big;`,
    "user.ts": jsonClass(
      'import { Money, Token, Shape, Dot, Figure } from "./types.js";',
      "sum: Money = new Money()",
      "token?: Token",
      "shape: Shape = new Dot()",
      "@Json({ readOnly: true }) shown?: Money",
    ),
    "drawing.ts": jsonClass(
      'import { Figure, Named, Event } from "./types.js"; import { Big } from "big";',
      "figure?: Figure",
      "named?: Named",
      "event?: Event",
      "big?: Big",
    ),
    "main.ts": 'import { User } from "./user.js"; console.log(JSON.stringify(new User()));',
  });
  const outcome = project.types();
  expect([outcome.status, ...byField(outcome)]).toEqual([
    0,
    expect.stringMatching(/^warning: drawing.ts:4:3: "figure" can only be written: Figure .* is only a type/),
    expect.stringMatching(/"named" can only be written: /),
    expect.stringMatching(/"event" can only be written: /),
    expect.stringMatching(/"big" can only be written: .* has no `fromJSON`.*`codecs: /),
    'warning: "sum" can only be written: Money (types.ts:2:14) has neither `@Json` nor a `fromJSON` of its own. Give the field a `codec` or a `schema`.',
    'warning: "token" can only be read: Token (types.ts:3:14) has no `toJSON`. Give it one.',
    'warning: "shape" can only be written: Shape (types.ts:4:23) is abstract. Give the field the union of its subclasses.',
  ]);
  expect(project.execute()).toMatchObject({ status: 0, out: ['{"sum":"1 EUR","shape":{"x":1}}'] });
});

test("an argument is checked if its generic reads it", () => {
  const outcome = createJsonProject({
    "types.ts": `${JSON_IMPORT}@Json export class Page<Tag, T> { items!: T[]; }
      @Json export class Book<T> extends Page<0, T> {}
      @Json export class Pet { name = ""; }
      export interface Bare { a: 1 }`,
    "user.ts": jsonClass(
      'import { Page, Book, Bare } from "./types.js"; import type { Pet } from "./types.js";',
      "unread!: Page<Bare | Pet, string>",
      "pets!: Book<Pet>",
      "bare!: Page<0, Bare[]>",
      "calls!: Page<0, () => void>",
    ),
  }).types();
  expect(byField(outcome)).toEqual([
    `error: "pets" ${NEITHER} Book reads its argument, so Pet needs a value import. Import it without \`type\`.`,
    expect.stringMatching(/^error: "bare" .* Bare \(types.ts:5:24\) is only a type/),
    expect.stringMatching(/^error: "calls" .* Page reads its argument, and a function is no data/),
  ]);
});

test("a type that a schema reads must be imported with type", () => {
  const outcome = createJsonProject({
    "types.ts": "export interface Home { city: string }",
    "user.ts": jsonClass(
      'import { Home } from "./types.js"; const schema: any = {};',
      "@Json({ schema })\n  home!: Home",
    ),
  }).types();
  expect(byField(outcome)).toEqual([
    expect.stringMatching(/^error: "home" .* Import it with `type`, and the `schema`/),
  ]);
});

test("an operator needs the fields of its operand", () => {
  const outcome = createJsonProject({
    "types.ts": `${JSON_IMPORT}export class Money { cents = 0; static fromJSON() { return new Money(); } toJSON() { return 0; } }
      @Json export abstract class Entity { id = 0; }`,
    "user.ts": jsonClass(
      'import { Money, Entity } from "./types.js";',
      "a!: Partial<Money>",
      "b!: Partial<Entity>",
    ),
  }).types();
  expect(byField(outcome)).toEqual([
    expect.stringMatching(/^error: "a" .* has no `@Json` to tell its fields/),
  ]);
});

describe("a cycle that an added import closes", () => {
  const files = (field) => ({
    "base.ts": `${JSON_IMPORT}import type { Admin } from "./admin.js";\n@Json export class Base { ${field} }`,
    "admin.ts": `${JSON_IMPORT}import { Base } from "./base.js";\n@Json export class Admin extends Base {}`,
    "main.ts": 'import { Base } from "./base.js"; console.log(JSON.stringify(Base.fromJSON({})));',
  });

  test("is reported, and does fail", () => {
    const project = createJsonProject(files("editor?: Admin"));
    expect(project.types().problems).toEqual([
      'warning: base.ts:2:1: @Json loads "./admin.js" to read its types, which closes a cycle: base.ts → admin.ts → base.ts. If base.ts is loaded first, Admin extends Base before that exists. Import past any barrel in it, put the two in one file, or give the field a `codec` or `skip`.',
    ]);
    expect(project.execute().problems.join("\n")).toMatch(/Class extends value undefined/);
  });

  test("is reported for any value that a file needs as it loads, and for no other", () => {
    const project = (code) =>
      createJsonProject({
        "author.ts": `${JSON_IMPORT}import type { Book } from "./book.js";
          export const GENRES = { novel: "novel" }; export function none() { return ""; }
          @Json export class Author { books: Book[] = []; }`,
        "book.ts": `${JSON_IMPORT}import { GENRES, none } from "./author.js";\n@Json export class Book { ${code} }`,
        "main.ts": 'import { Author } from "./author.js"; console.log(JSON.stringify(new Author()));',
      });
    const early = project("static USUAL = GENRES.novel;");
    expect(early.types().problems).toEqual([
      expect.stringMatching(
        /^warning: author.ts:2:1: .* If author.ts is loaded first, book.ts uses GENRES before/,
      ),
    ]);
    expect(early.execute().problems.join("\n")).toMatch(/reading 'novel'/);

    const late = project(
      "static NONE = none(); a: string = GENRES.novel; @Json({ default: GENRES.novel }) b!: string; c() { return GENRES; }",
    );
    expect(late.execute()).toEqual({ status: 0, out: ['{"books":[]}'], problems: [] });
  });

  test("is not there with skip, and a cycle without extends is harmless", () => {
    const project = createJsonProject({
      ...files("@Json({ skip: true }) editor?: Admin; pet?: import('./pet.js').Pet"),
      "pet.ts": `${JSON_IMPORT}import type { Base } from "./base.js";\n@Json export class Pet { owner?: Base }`,
    });
    expect(project.execute()).toEqual({ status: 0, out: ["{}"], problems: [] });
  });
});
