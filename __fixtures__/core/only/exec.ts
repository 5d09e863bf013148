import assert from "node:assert/strict";
import { EqualsAndHashCode, Fields, ToString } from "babel-plugin-derive/decorators";

@EqualsAndHashCode({ only: ["id"] })
@Fields({ only: ["secret", "id"], renameAll: "upper" })
@ToString
export class Entity {
  id = 1;
  name = "a";
  #secret = "s";
}

@ToString({ only: ["id", "age"] })
export class Person extends Entity {
  age = 30;
  city = "Oslo";
}

assert.ok(new Entity().equals(Object.assign(new Entity(), { name: "b" })));
assert.ok(!new Entity().equals(Object.assign(new Entity(), { id: 2 })));
assert.deepEqual(Entity.FIELDS, ["ID", "SECRET"]);
assert.equal(String(new Entity()), 'Entity { id: 1, name: "a" }');
assert.equal(String(new Person()), "Person { id: 1, age: 30 }");
