import assert from "node:assert/strict";
import { Json, type Companion } from "babel-plugin-derive/decorators";

function check<Type>(type: Companion<Type>, good: Type[], bad: unknown[]): void {
  for (const value of good) assert.deepEqual(type.fromJSON(JSON.parse(JSON.stringify(type.toJSON(value)))), value);
  for (const data of bad) assert.equal(type.tryFromJSON(data).ok, false, JSON.stringify(data));
}

const at = new Date(0);

interface User {
  id: number;
  name?: string;
  at: Date;
  role: "admin" | "guest" | null;
  tags: { label: string }[];
  greet(): string;
}

check(Json.of<Pick<User, "id" | "name">>(), [{ id: 1 }, { id: 1, name: "a" }], [{ name: "a" }]);
check(Json.of<Omit<User, "greet" | "tags" | "role">>(), [{ id: 1, at }], [{ id: 1 }]);
check(Json.of<Required<Pick<User, "name">>>(), [{ name: "a" }], [{}, { name: null }]);
check(Json.of<Partial<Pick<User, "at" | "role">>>(), [{}, { at, role: null }], [{ at: 1 }]);
check(Json.of<User["tags"][number]["label"]>(), ["a"], [1]);
check(Json.of<User["id" | "at"]>(), [1, at], ["a"]);
check(Json.of<NonNullable<User["role"]>>(), ["admin"], [null]);
check(Json.of<Exclude<User["role"], "guest" | null>>(), ["admin"], ["guest", null]);
check(Json.of<Extract<User["role"] | 1, string>>(), ["guest"], [1, null]);
check(Json.of<keyof User>(), ["id", "greet"], ["other"]);
check(Json.of<{ [Key in "a" | "b"]: Date }>(), [{ a: at, b: at }], [{ a: at.toJSON() }]);
check(Json.of<{ [Key in keyof Pick<User, "id" | "name">]: boolean }>(), [{ id: true }], [{ name: true }]);
check(Json.of<{ [Key in "a"]?: number }>(), [{}, { a: 1 }], [{ a: "1" }]);
check(Json.of<{ a: 1; b?: never } | { a?: never; b: 2 }>(), [{ a: 1 }, { b: 2 }], [{ a: 1, b: 2 }]);

// The narrower key wins.
check(Json.of<{ k: string } & { k: "x" }>(), [{ k: "x" }], [{ k: "y" }]);
check(Json.of<{ k?: string | null } & { k: string }>(), [{ k: "x" }], [{}, { k: null }]);
check(Json.of<{ k: { a: 1 }[] } & { k: { b: Date }[] }>(), [{ k: [{ a: 1, b: at }] }], [{ k: [{ a: 1 }] }]);
check(Json.of<{ k: { a: 1 } | null } & { k: { b: 2 } }>(), [{ k: { a: 1, b: 2 } }], [{ k: null }]);
// eslint-disable-next-line @typescript-eslint/no-explicit-any
check(Json.of<Record<string, any> & { a: 1 }>(), [{ a: 1, b: [2] }], [{ a: 2 }]);

interface A {
  k: B["k"];
}
interface B extends A {
  k: "x";
}
check(Json.of<A>(), [{ k: "x" }], [{ k: "y" }]);

enum Channel {
  Mail = "mail",
  Post = "post",
}
const SIZES = ["s", "m"] as const;
const MORE = [...SIZES, "l"] as const;
const CODES = { ok: 200, gone: 410, post: Channel.Post } as const;
check(Json.of<(typeof MORE)[number]>(), ["s", "l"], ["xl", 0]);
check(Json.of<(typeof CODES)[keyof typeof CODES]>(), [200, Channel.Post], [404, "ok"]);
check(Json.of<keyof typeof Channel>(), ["Mail"], ["mail"]);
check(Json.of<{ [Channel.Mail]: boolean }>(), [{ mail: true }], [{}]);

enum Bits {
  One = 1 << 0,
  Two = 1 << 1,
}
check(Json.of<Bits>(), [Bits.Two], [3, "Two"]);

check(Json.of<`${Channel}-${1 | 2}`>(), ["mail-2"], ["mail-3"]);
check(Json.of<`id_${string}`>(), ["id_", "id_a"], ["id", 1]);
check(Json.of<`${number}x${number}px`>(), ["1.5x2px"], ["x2px", "1xapx", "1x2"]);
check(Json.of<Record<`x-${string}`, number>>(), [{ "x-a": 1 }], [{ y: 1 }]);

declare const brand: unique symbol;
type Id<Of> = string & { readonly [brand]: Of };
check(Json.of<Id<User>>(), ["a" as Id<User>], [1, {}]);
check(Json.of<number & { __brand: "cents" }>(), [1 as number & { __brand: "cents" }], ["1"]);
check(Json.of<"a" | (string & {})>(), ["a", "b"], [1]);

interface Empty {}
interface Fuller extends Empty {
  a: 1;
}
check(Json.of<object>(), [{ a: { b: 1 } }, [1]], [null, 1]);
check(Json.of<Empty>(), [{ a: 1 }], [null]);
assert.deepEqual(Json.of<Fuller>().fromJSON({ a: 1, b: 2 }), { a: 1 });

@Json
export class Note {
  meta!: {};
  code!: `${"a" | "b"}-${number}`;
  legacy?: never;
}
const note: Note.Json = { meta: { a: 1 }, code: "a-1" };
assert.deepEqual(Note.fromJSON(note).toJSON(), note);
// @ts-expect-error: the JSON has the template's type
assert.equal(Note.tryFromJSON({ ...note, code: "c-1" } satisfies Note.Json).ok, false);
assert.equal(Note.tryFromJSON({ ...note, legacy: 1 }).ok, false);
