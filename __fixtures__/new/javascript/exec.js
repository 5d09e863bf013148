import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";

@New
class User {
  name;
  #token;
  role = "guest";
  constructor(email) {
    this.email = email.trim();
    this.logins = [];
  }
  token() {
    return this.#token;
  }
}

const user = User.new("Ann", "t", " a@b ");
assert.deepEqual([user.name, user.token(), user.role, user.email, user.logins], ["Ann", "t", "guest", "a@b", []]);
