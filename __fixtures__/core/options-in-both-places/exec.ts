import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter({
  template: "fetch{Name}",
  fields: { password: { skip: true }, token: { rename: "reveal" }, id: { template: "the{Name}" } },
})
export class User {
  name = "Ann";
  password = "x";
  #token = "t";
  @Getter({ template: "read{Name}" }) age = 30;
  @Getter({ rename: "winner" }) role = "admin";
  constructor(readonly id = 1) {}
}

const user = new User();
assert.deepEqual([user.fetchName(), user.reveal(), user.readAge(), user.winner(), user.theId()], ["Ann", "t", 30, "admin", 1]);
assert.deepEqual(Object.getOwnPropertyNames(User.prototype).sort(), ["constructor", "fetchName", "readAge", "reveal", "theId", "winner"]);
// @ts-expect-error
user.fetchPassword;
