import assert from "node:assert/strict";
import { Builder, Fields, Value, With } from "babel-plugin-derive/decorators";

export class Map {}
export class Set {}
export class Error {}
export class TypeError {}
export const UserBuilder = "mine";
export const _UserBuilder = "mine too";

function define() {
  const [Object, Array, Symbol, String, Math, JSON, Number] = [1, 2, 3, 4, 5, 6, 7];
  return Object + Array + Symbol + String + Math + JSON + Number;
}

@Builder
@Fields
@Value
@With
export class User {
  name!: string;
  @Builder({ each: "role" }) roles!: ReadonlySet<string>;
  @Builder({ zero: true }) scores!: ReadonlyMap<string, number>;
}

const user = User.builder().name("Ann").role("admin").build();
assert.ok(user.roles instanceof globalThis.Set && user.scores instanceof globalThis.Map);
assert.ok(user.equals(user.toBuilder().build()) && !user.equals(user.withName("Bob")));
// @ts-expect-error
assert.throws(() => User.builder().build(), globalThis.Error);
assert.deepEqual([UserBuilder, _UserBuilder, define()], ["mine", "mine too", 28]);
