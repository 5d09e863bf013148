import assert from "node:assert/strict";
import { Accessors } from "babel-plugin-derive/decorators";

@Accessors({ only: ["_name"] })
class User {
  constructor(name) {
    this._name = name;
    this.age = 1;
  }
}

assert.equal(new User("Ann").setName("Bo").getName(), "Bo");
assert.ok(!("getAge" in User.prototype));
