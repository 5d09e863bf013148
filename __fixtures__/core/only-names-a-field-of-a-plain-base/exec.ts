import assert from "node:assert/strict";
import { EqualsAndHashCode, Fields, ToString, Variables } from "babel-plugin-derive/decorators";

export class Entity {
  id = 0;
  version = 0;
}

@EqualsAndHashCode({ only: ["id"] })
@ToString({ only: ["id", "name"], fields: { id: { rename: "key" } } })
@Fields({ only: ["id", "name"] })
@Variables({ only: ["id"] })
export class User extends Entity {
  name = "Ann";
}

const user = (values: Partial<Entity>) => Object.assign(new User(), values);

assert.equal(user({ id: 1 }).equals(user({ id: 2 })), false);
assert.equal(user({ id: 1 }).equals(user({ id: 1, version: 2 })), true);
assert.notEqual(user({ id: 1 }).hashCode(), user({ id: 2 }).hashCode());
assert.equal(String(user({ id: 1 })), 'User { key: 1, name: "Ann" }');
assert.deepEqual([...user({ id: 1 }).variables()], [["User.id", "1"]]);

const names: readonly ["id", "name"] = User.FIELDS;
assert.deepEqual(names, ["id", "name"]);
