import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Variables } from "babel-plugin-derive/decorators";
import { Tracked } from "./base.js";

@Variables
export class User extends Tracked {
  fullName = "Ann";
  override entityKind = "user";
}
@Variables({ tuple: true })
export class Admin extends User {
  scope = "all";
}

assert.deepEqual(Array.from(new User().variables()), [["User.id", "1"], ["User.entity_kind", "user"], ["User.full_name", "Ann"]]);
assert.deepEqual(Array.from(new Admin().variables()), [["Admin.0", "1"], ["Admin.1", "user"], ["Admin.2", "Ann"], ["Admin.3", "all"]]);

@Variables
export class Channel extends EventEmitter {}
assert.deepEqual(Array.from(new Channel().variables()), [["Channel", "Channel"]]);
