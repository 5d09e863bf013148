import assert from "node:assert/strict";
import { Fields, Getter } from "babel-plugin-derive/decorators";

// `babel-derive types` warns of the options that lose here, and the class compiles all the same.
@Fields
@Getter({ fields: { role: { rename: "loser" } } })
class User {
  @Getter({ rename: "winner" }) role = "admin";
  @Fields({ rename: "ttl", case: "upper" }) timeToLive = 0;
}

assert.equal(new User().winner(), "admin");
assert.equal("loser" in new User(), false);
assert.deepEqual(User.FIELDS, ["role", "ttl"]);
