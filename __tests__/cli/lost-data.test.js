const { JSON_IMPORT, createJsonProject, jsonClass } = require("./json-project.js");

test("a field whose class has subclasses with more fields", () => {
  const { status, problems } = createJsonProject({
    "photo.ts": `${JSON_IMPORT}@Json export class Photo { url = ""; }\n@Json export class Plain extends Photo {}`,
    "dive.ts": `${JSON_IMPORT}import { Photo } from "./photo.js";\n@Json export class Dive extends Photo { depth = 0; }`,
    "user.ts": jsonClass(
      'import type { Photo } from "./photo.js"; import type { Dive } from "./dive.js";',
      ...["all!: Photo[]", "top!: Photo | Dive", "patch!: Partial<Photo>", "last!: Dive"],
    ),
  }).types();
  expect([status, ...problems]).toEqual([
    0,
    'warning: user.ts:4:3: "all" is read as Photo, which loses "depth" of the subclass Dive. If it may hold one, give it a union: `Photo | Dive`.',
  ]);
});

test("the fields of a base without @Json, and of a mixin", () => {
  const { status, problems } = createJsonProject({
    "bases.ts": `${JSON_IMPORT}export class Entity { id = 0; #cache = 0; }
      export class Helper { help() {} }
      @Json export class Good { id = 0; }
      export function Stamped<B extends new (...all: any[]) => object>(Base: B) { return class extends Base { at = 0; }; }
      export const Quiet = (Base: any) => class extends Base { hush() {} };`,
    "user.ts": `${JSON_IMPORT}import { Entity, Helper, Good, Stamped, Quiet } from "./bases.js";
import { PartialType } from "not-installed";
@Json export class A extends Entity {}
@Json export class B extends Stamped(Good) {}
@Json export class C extends Quiet(Entity) {}
@Json export class D extends PartialType(Good) {}
@Json export class E extends A {}
@Json export class F extends Helper {}
@Json export class G extends Entity { override id = 1; }
@Json({ only: ["name"] }) export class H extends Entity { name = ""; }
@Json export class I extends Quiet(Good) {}`,
  }).types();
  const only = "name the fields that count with `only`.";
  expect([status, ...problems]).toEqual([
    0,
    `warning: user.ts:4:30: The JSON of A leaves out "id" of Entity. Add @Json to Entity, or ${only}`,
    `warning: user.ts:5:30: The JSON of B leaves out "at" of Stamped. Declare them again here, or ${only}`,
    `warning: user.ts:6:30: The JSON of C leaves out "id" of Entity. Add @Json to Entity, or ${only}`,
    `warning: user.ts:7:30: The JSON of D leaves out any field that PartialType() adds. Declare those here, and ${only}`,
  ]);
});

test("the fields of an @Enum, in a subclass in another file", () => {
  const { problems } = createJsonProject({
    "item.ts": `import { Enum, Json } from "babel-plugin-derive/decorators";
      @Enum @Json export abstract class Item { id = 0; }\nexport class Pen extends Item {}`,
    "book.ts": `${JSON_IMPORT}import { Item } from "./item.js";\n@Json export class Book extends Item {}`,
  }).types();
  expect(problems).toEqual([
    expect.stringMatching(/^warning: book.ts:3:33: Book would lose "id".* as a union/),
  ]);
});

test("Omit and Required over a class with methods", () => {
  const { status, problems } = createJsonProject({
    "pet.ts": `${JSON_IMPORT}@Json export class Pet { id = 0; name?: string; greet() {} private purr() {} }
      @Json export class Tag { id = 0; text = ""; }`,
    "user.ts": jsonClass(
      'import type { Pet, Tag } from "./pet.js";',
      ...['a!: Omit<Pet, "id">', "b!: Required<Pet>[]", 'c!: Omit<Pet, "greet">', 'd!: Pick<Pet, "id">'],
      ...["e!: Partial<Pet>", 'f!: Omit<Tag, "id">'],
    ),
  }).types();
  const rest = 'keeps "greet" of Pet in its type. Use `Pick` or `Partial`.';
  expect([status, ...problems]).toEqual([
    0,
    `warning: user.ts:4:3: "a" is read as a plain object, though \`Omit\` ${rest}`,
    `warning: user.ts:5:3: "b" is read as a plain object, though \`Required\` ${rest}`,
  ]);
});

test("Pick and Omit that keep a field which no JSON sets", () => {
  const { problems } = createJsonProject({
    "pet.ts": `${JSON_IMPORT}@Json export class Pet {
      name = ""; @Json({ readOnly: true }) id = 0; @Json({ readOnly: true }) at?: Date; @Json({ skip: true }) hash = "";
    }`,
    "user.ts": jsonClass(
      'import type { Pet } from "./pet.js";',
      ...[
        'a!: Pick<Pet, "id" | "at">',
        'b!: Omit<Pet, "name">',
        'c!: Pick<Pet, "hash">',
        'd!: Omit<Pet, "id">',
      ],
      ...['e!: Partial<Pick<Pet, "id">>', '@Json({ readOnly: true }) f?: Pick<Pet, "id">'],
    ),
  }).types();
  expect(problems).toEqual(
    [/"a" is read without "id", which/, /"b" is read without "id", which/, /"c" will throw.* "hash"/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  );
});

test("a field that is declared again without the options of its base", () => {
  const { problems } = createJsonProject({
    "base.ts": `${JSON_IMPORT}@Json export class Base { name = ""; @Json({ writeOnly: true }) pass = ""; }`,
    "user.ts": `${JSON_IMPORT}import { Base } from "./base.js";
@Json export class A extends Base { override pass = "a"; override name = "a"; }
@Json export class B extends Base { @Json({ alias: ["pwd"] }) override pass = ""; }
@Json export class C extends Base { @Json({ writeOnly: false }) override pass = ""; }
@Json export class D extends Base { @Json({ skip: true }) override pass = ""; }`,
  }).types();
  expect(problems).toEqual(
    ["A", "B"].map((name) =>
      expect.stringMatching(`The JSON of ${name} will throw.*"pass".* Give it \`writeOnly\``),
    ),
  );
});

test("--fix puts no @Json on a class with private state", () => {
  const source = "export class Heat { #degrees = 0; get degrees() { return this.#degrees; } }";
  const project = createJsonProject({
    "heat.ts": source,
    "user.ts": jsonClass('import { Heat } from "./heat.js";', "heat!: Heat"),
  });
  expect(project.types("--fix").problems).toEqual([expect.stringContaining('`skip: false` on "#degrees"')]);
  expect(project.read("heat.ts")).toBe(source);
});

test("the fields of a subclass without @Json, in a file that has no decorator", () => {
  const { status, problems } = createJsonProject({
    "user.ts": `${JSON_IMPORT}@Json export class User { name = ""; }\n@Json export class Member extends User { since = 0; }`,
    "kinds.ts": `import * as models from "./user.js";
export class Admin extends models.User { level = 1; }
export class Guest extends models.User { override name = "guest"; #visits = 0; greet() {} }
export class Custom extends models.User { extra = 1; override toJSON() { return { name: "", extra: 1 }; } }`,
  }).types();
  expect([status, ...problems]).toEqual([
    0,
    'warning: user.ts:2:20: The JSON of the subclass Admin (kinds.ts:2:14) leaves out its own "level". Add @Json to Admin.',
  ]);
});

test("many such subclasses are one kind of warning, however many fields each has", () => {
  const subclass = (n) =>
    `export class Sub${n} extends User { ${Array.from({ length: n + 1 }, (_, field) => `f${field} = 0;`).join(" ")} }`;
  const { stderr } = createJsonProject({
    "user.ts": `${JSON_IMPORT}@Json export class User {}\n${Array.from({ length: 12 }, (_, n) => subclass(n)).join("\n")}`,
  }).run("types");
  expect(stderr).toContain("7 more like the last");
});
