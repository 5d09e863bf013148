import assert from "node:assert/strict";
import { Fields } from "babel-plugin-derive/decorators";
import { Entity, Tracked } from "./base.js";

@Fields
export class User extends Tracked {
  fullName = "";
  override kind = "user";
  override revision = 1;
}
@Fields
export class Admin extends User {
  scope = "";
}

const names: readonly ["entity_id", "kind", "fullName", "scope"] = Admin.FIELDS;
assert.deepEqual(names, ["entity_id", "kind", "fullName", "scope"]);
assert.deepEqual(User.FIELDS, ["entity_id", "kind", "fullName"]);
assert.deepEqual(Entity.FIELDS, ["entity_id", "kind"]);
assert.ok(Object.isFrozen(Admin.FIELDS));

@Fields
export class Draft extends Entity {
  @Fields({ skip: false }) override revision = 2;
}
assert.deepEqual(Draft.FIELDS satisfies readonly ["entity_id", "kind", "revision"], ["entity_id", "kind", "revision"]);

@Fields({ only: ["badge"] })
export class Guest extends Entity {
  badge = 1;
}
assert.deepEqual(Guest.FIELDS satisfies readonly ["badge"], ["badge"]);
