import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Address, Cents } from "./address.js";

export enum Role {
  Admin = "admin",
  Guest = "guest",
}
interface Named {
  name: string;
}
interface Pet extends Named {
  born?: Date;
}
type Pair<T> = [T, T];
type Tree = { label: string; children: Tree[] };
type Nested = number | Nested[];

@Json({ renameAll: "snake_case" })
export class User {
  userId!: number;
  joined!: Date;
  tags = new Set<string>();
  address?: Address;
}

@Json
export class Everything {
  text = "";
  readonly version = 2;
  flag!: boolean;
  nothing!: string | null;
  role = Role.Guest;
  onlyAdmin!: Role.Admin;
  big!: bigint;
  home!: URL;
  bytes!: Uint8Array;
  holes!: readonly (number | undefined)[];
  row!: [id: number, at?: Date, ...rest: string[]];
  span!: Pair<Date>;
  scores!: Record<string, number>;
  fixed!: Partial<Record<"a" | "b", bigint>>;
  byId!: Record<number, string>;
  byName!: Map<string, Date>;
  byDay!: Map<Date, Set<number>>;
  pet!: Pet & { legs: number };
  tree!: Tree;
  nested!: Nested;
  price!: Cents;
  users!: User[];
  extra!: unknown;
}

const day = "2024-01-02T00:00:00.000Z";
const user = User.fromJSON({ user_id: 1, joined: day, tags: ["a"], address: { city: "Oslo" }, other: 1 });
assert.ok(user instanceof User && user.address instanceof Address);
assert.deepEqual([user.userId, user.joined, user.tags], [1, new Date(day), new Set(["a"])]);
assert.equal(JSON.stringify(user), `{"user_id":1,"joined":"${day}","tags":["a"],"address":{"city":"Oslo"}}`);
assert.deepEqual(User.fromJSON({ user_id: 1, joined: day, address: null }).toJSON(), { user_id: 1, joined: day, tags: [] });

const json: Everything.Json = {
  text: "x",
  version: 2,
  flag: false,
  nothing: null,
  role: "admin",
  onlyAdmin: "admin",
  big: "-12345678901234567890",
  home: "https://example.com/",
  bytes: "AAH/",
  holes: [1, null],
  row: [1, day, "a", "b"],
  span: [day, day],
  scores: { a: 1 },
  fixed: { b: "2" },
  byId: { 7: "seven" },
  byName: { x: day },
  byDay: [[day, [1, 2]]],
  pet: { name: "Rex", born: day, legs: 4 },
  tree: { label: "root", children: [{ label: "leaf", children: [] }] },
  nested: [1, [[2]]],
  price: 250,
  users: [user.toJSON()],
  extra: { any: ["thing"] },
};
const all = Everything.fromJSON(json);
assert.deepEqual(all.toJSON(), json);
assert.deepEqual(
  [all.big, all.home.host, all.bytes, all.holes, all.byDay, all.price, all.pet.born],
  [-12345678901234567890n, "example.com", new Uint8Array([0, 1, 255]), [1, undefined], new Map([[new Date(day), new Set([1, 2])]]), new Cents(250), new Date(day)],
);

function issuesWith(changes: object): string[] {
  const result = Everything.tryFromJSON({ ...json, ...changes });
  return result.ok ? [] : result.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

for (const [changes, expected] of [
  [{ text: 1 }, "text: Expected a string."],
  [{ text: null }, "text: Expected a string."],
  [{ version: 3 }, "version: Expected 2."],
  [{ flag: "true" }, "flag: Expected a boolean."],
  [{ nothing: undefined }, "nothing: Required: expected a string or null."],
  [{ role: "Admin" }, 'role: Expected "admin" or "guest".'],
  [{ onlyAdmin: "guest" }, 'onlyAdmin: Expected "admin".'],
  [{ big: 2 ** 53 }, "big: Expected an integer as text."],
  [{ big: 1.5 }, "big: Expected an integer as text."],
  [{ big: "0x10" }, "big: Expected an integer as text."],
  [{ home: "/path" }, "home: Expected an absolute URL."],
  [{ bytes: "AAH" }, "bytes: Expected base64 text."],
  [{ bytes: "A===" }, "bytes: Expected base64 text."],
  [{ holes: [NaN] }, "holes.0: Expected a finite number."],
  [{ row: [] }, "row: Expected an array of at least 1 item."],
  [{ row: [1, day, 2] }, "row.2: Expected a string."],
  [{ span: [day, "2023-02-29"] }, "span.1: Expected an ISO 8601 date."],
  [{ span: [day, "2023-02-30T00:00:00.000Z"] }, "span.1: Expected an ISO 8601 date."],
  [{ span: [day, day, day] }, "span: Expected an array of 2 items."],
  [{ scores: [] }, "scores: Expected an object."],
  [{ scores: new Map() }, "scores: Expected an object."],
  [{ byId: { x: "" } }, "byId.x: Expected a number as the key."],
  [{ byDay: [[day, ["1"]]] }, "byDay.0.1.0: Expected a finite number."],
  [{ byDay: [null] }, "byDay.0: Expected an array of 2 items."],
  [{ pet: { legs: 4 } }, "pet.name: Required: expected a string."],
  [{ tree: { label: "", children: [{ children: [] }] } }, "tree.children.0.label: Required: expected a string."],
  [{ nested: [[""]] }, "nested.0.0: Expected a finite number or an array."],
  [{ price: 0.5 }, "price: Cents are whole."],
  [{ users: [{ user_id: 1, joined: day, address: {} }] }, "users.0.address.city: Required: expected a string."],
  [{ extra: undefined }, "extra: Required: expected a value."],
] as const) {
  assert.deepEqual(issuesWith(changes), [expected]);
}

assert.throws(() => User.fromJSON({ tags: ["a", "b", 3] }), {
  name: "JsonError",
  message:
    "Cannot read User from JSON:\n  user_id: Required: expected a finite number.\n  joined: Required: expected an ISO 8601 date.\n  tags.2: Expected a string.",
});
assert.deepEqual(User["~standard"].validate([]), { issues: [{ path: [], message: "Expected an object." }] });

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const exact: Same<
  User.Json,
  { user_id: number; joined: string; tags: string[]; address?: { city: string; zip?: string } }
> = true;
export const output: Same<NonNullable<(typeof User)["~standard"]["types"]>["output"], User> = true;
export const price: Same<Everything.Json["price"], number> = true;

export function misuse(): void {
  // @ts-expect-error -- the key is `user_id`
  user.toJSON().userId;
  // @ts-expect-error -- a date is text
  user.toJSON().joined.getTime();
  // @ts-expect-error -- `ok` must be tested first
  User.tryFromJSON({}).value;
  // @ts-expect-error -- a label is text, at any depth
  json.tree.children[0]!.children.push({ label: 1, children: [] });
}

@Json
export class Counted {
  id!: bigint;
  either?: bigint | Date | boolean[];
}
assert.deepEqual({ ...Counted.fromJSON({ id: 42, either: -1 }) }, { id: 42n, either: -1n });
