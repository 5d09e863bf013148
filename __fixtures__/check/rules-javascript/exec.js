import assert from "node:assert/strict";
import { Check, Setter, With } from "babel-plugin-derive/decorators";

const key = 2;

@With @Setter @Check({ fields: { name: { minLength: key } } })
class User {
  @Check({ minimum: 0 }) #id = 0;
  @Check({ maxItems: 1 }) given = [];
  constructor(name) {
    this.name = name;
  }
}

@Setter({ template: "change{Name}" })
class Admin extends User {
  @Check({ maximum: -1 }) #id = -1;
}

const user = new User("Ann");
assert.throws(() => user.withName("A"), /name: Expected at least 2 characters/);
assert.throws(() => user.withId(-1), /id: Expected at least 0/);
assert.throws(() => user.setGiven(new Set([1, 2])), /given: Expected at most 1 item/);
assert.equal(user.withName("Bo").name, "Bo");

// The #id of each class has its own rules.
const admin = new Admin("Ann").setId(5).changeId(-5);
assert.throws(() => admin.changeId(5), /Invalid Admin:\n {2}id: Expected at most -1/);
