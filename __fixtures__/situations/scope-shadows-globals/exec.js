import assert from "node:assert/strict";
import { Builder, Fields, Value, Variables, With } from "babel-plugin-derive/decorators";
import * as top from "./top.js";

function define(Object, Array, Symbol, String, Math, JSON, Number, Error, TypeError, Map, Set) {
  @Builder
  @Fields
  @Value
  @Variables
  @With
  class User {
    name;
    tags = ["a"];
  }
  return User;
}

for (const User of [define(), top.User]) {
  const user = User.builder().name("Ann").build();
  assert.equal(user.toString(), 'User { name: "Ann", tags: ["a"] }');
  assert.equal(user.hashCode(), user.toBuilder().build().hashCode());
  assert.ok(user.equals(user.withName("Ann")) && Object.isFrozen(User.FIELDS));
  assert.deepEqual(Array.from(user.variables())[0], ["User.name", "Ann"]);
  assert.throws(() => User.builder().build(), { missing: ["name"] });
}
