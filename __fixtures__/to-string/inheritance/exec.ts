import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { ToString } from "babel-plugin-derive/decorators";
import { Verified } from "./base.js";

@ToString
export class Staff extends Verified {
  desk = 4;
  override kind = "staff";
  override password = "other";
}
@ToString
export class Admin extends Staff {
  scope = "all";
}

const admin = new Admin();
admin.owner = admin;
assert.equal(String(admin), 'Admin { id: 1, kind: "staff", password: ***, owner: [Circular], desk: 4, scope: "all" }');
assert.equal(String(new Verified()), 'Account { id: 1, kind: "account", password: ***, owner: undefined }');

@ToString
export class Salted extends Verified {
  override salt = "pepper";
}
assert.equal(String(new Salted()), 'Salted { id: 1, kind: "account", password: ***, owner: undefined }');

@ToString({ fields: { kind: { skip: true } } })
export class Audited extends Salted {
  override kind = "audited";
  @ToString({ skip: false }) override salt = "shown";
}
assert.equal(String(new Audited()), 'Audited { id: 1, password: ***, owner: undefined, salt: "shown" }');

@ToString({ only: ["badge"] })
export class Visitor extends Verified {
  badge = 7;
}
assert.equal(String(new Visitor()), "Visitor { badge: 7 }");

@ToString
export class Failure extends Error {
  code = 1;
}
assert.equal(String(new Failure("oops")), "Failure { code: 1 }");

@ToString
export class Channel extends EventEmitter {}
assert.equal(String(new Channel()), "Channel");
