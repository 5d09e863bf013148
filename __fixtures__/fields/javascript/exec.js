import assert from "node:assert/strict";
import { Fields } from "babel-plugin-derive/decorators";

@Fields
class User {
  static first = User.FIELDS[0];
  role = "guest";
  constructor(name) {
    this.name = name;
    if (!name) this.anonymous = true;
  }
}

assert.deepEqual(User.FIELDS, ["role", "name"]);
assert.equal(User.first, "role");
