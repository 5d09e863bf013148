import assert from "node:assert/strict";
import { Json, type Companion } from "babel-plugin-derive/decorators";
import type { Bag, Entity, Session, Shape, Stored } from "./entity.js";
import { made, type User } from "./user.js";

function check<Type>(type: Companion<Type>, data: unknown, value: Type, written = data): void {
  assert.deepEqual(type.fromJSON(data), value);
  assert.deepEqual(type.toJSON(value), written);
}

function issues(type: Pick<Companion<unknown>, "tryFromJSON">, data: unknown): string[] {
  const result = type.tryFromJSON(data);
  return result.ok ? [] : result.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

const [day, at] = ["1970-01-01T00:00:00.000Z", new Date(0)];
const data = { id: "1", created_at: day, state: "live" } as const;
const entity = { id: 1n, createdAt: at, state: "live" } as const;

interface Post extends Entity {
  state: "live";
  replies: Post[];
}
const Post = Json.of<Post>({ unknownKeys: "refuse" });
check(Post, { ...data, replies: [{ ...data, replies: [] }] }, { ...entity, replies: [{ ...entity, replies: [] }] });
assert.deepEqual(issues(Post, { id: "x", created_at: day, state: "draft", replies: [], more: 1 }), [
  "id: Expected an integer as text.",
  'state: Expected "live".',
  "more: Unknown key.",
]);

const Owned = Json.of<Entity & { state: "live"; owner: { since: Date } }>();
check(Owned, { ...data, owner: { name: "a", since: day } }, { ...entity, owner: { name: "a", since: at } });
assert.deepEqual(issues(Owned, { ...data, state: "draft", owner: { since: day } }), [
  "owner.name: Required: expected a string.",
  'state: Expected "live".',
]);
check(Json.of<Bag & { at: Date }>(), { at: day, more: [1] }, { at, more: [1] });

check(Json.of<Partial<Entity>>(), { created_at: day, note: null }, { createdAt: at, note: null });
check(Json.of<Partial<Entity>>(), { id: null }, {}, {});
check(Json.of<Pick<Entity, "id" | "note">>(), data, { id: 1n }, { id: "1" });
check(Json.of<Omit<Entity, "id">>(), data, { createdAt: at, state: "live" }, { created_at: day, state: "live" });
check(Json.of<Entity["createdAt"][]>(), [day], [at]);
assert.deepEqual(issues(Json.of<Entity["createdAt"][]>(), [1]), ["0: Expected an ISO 8601 date."]);
assert.deepEqual(issues(Json.of<Required<Entity>>(), { ...data, note: null, owner: null }), ["owner: Expected a value."]);
assert.deepEqual(issues(Json.of<Required<Omit<Entity, "owner">>>(), data), ["note: Required: expected a value."]);

// Operators go through the members of a union.
const Tagged = Json.of<NonNullable<Shape> & { tag: string }>();
check(Tagged, { kind: "line", at: day, length: 1, tag: "a" }, { kind: "line", at, length: 1, tag: "a" });
assert.deepEqual(issues(Tagged, { kind: "line", at: day, tag: "a" }), ["length: Required: expected a finite number."]);
assert.deepEqual(issues(Tagged, null), [": Expected an object."]);
check(Json.of<Partial<Shape>>(), { length: 1 }, { length: 1 });

// Of a class they make a plain object, with no defaults, no constructor, no check and nothing private.
const Patch = Json.of<Partial<User>>();
check(Patch, { born: day, password: "x", is_admin: true }, { born: at, password: "x" }, { born: day });
check(Patch, { version: 2, full_name: "Ann" }, { version: 2, fullName: "Ann" });
assert.deepEqual(issues(Patch, { version: "2" }), ["version: Expected a finite number."]);
assert.deepEqual(issues(Json.of<Pick<User, "role">>(), {}), ["role: Required: expected a value."]);
check(Json.of<Partial<Stored>>(), {}, {});
assert.deepEqual(made, []);

@Json({ unknownKeys: "refuse" })
export class Change {
  patch!: Partial<Pick<User, "born" | "version">>;
  name!: User["fullName"];
}
const change: Change.Json = { patch: { version: 2 }, name: "Ann" };
assert.deepEqual(Change.fromJSON(change).toJSON(), change);
// @ts-expect-error: the JSON of a key keeps its type
assert.throws(() => Change.fromJSON({ ...change, patch: { version: "2" } } satisfies Change.Json));
assert.deepEqual(issues(Change, { ...change, patch: { role: "admin" } }), ["patch.role: Unknown key."]);

// `writeOnly` and `readOnly` belong to the field, and not to its type.
check(Json.of<User["password"]>(), "secret", "secret");
check(Json.of<Session["expires"][]>(), [day], [at]);
check(Json.of<Session["opened"][]>(), [day], [at]);
assert.deepEqual(issues(Json.of<Session["opened"][]>(), [1]), ["0: Expected an ISO 8601 date."]);
assert.throws(() => Json.of<Session["hits"]>().fromJSON(1), { name: "JsonError", message: /"hits", which is not in the JSON/ });

@Json
export class Login {
  @Json({ writeOnly: true }) token!: bigint;
  @Json get since(): Date {
    return at;
  }
}
check(Json.of<[Login["token"], Login["since"]]>(), ["7", day], [7n, at]);
