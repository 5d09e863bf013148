import assert from "node:assert/strict";
import { format, inspect } from "node:util";
import { ToString } from "babel-plugin-derive/decorators";
import { Account } from "./account.js";

@ToString
export class Admin extends Account {
  @ToString({ redact: true }) token = "secret-2";
}
@ToString({ only: ["level"] })
export class Closed extends Admin {
  level = 1;
}
export class Guest extends Account {}

const logged = (value: unknown) => format(value).replace(/\s+/g, " ").replace(", friend: undefined", "");

assert.equal(logged(new Account()), "Account { user: 'ann', password: '***' }");
assert.equal(logged([Object.freeze(new Guest())]), "[ Guest { user: 'ann', password: '***' } ]");
assert.equal(logged(new Admin()), "Admin { user: 'ann', password: '***', token: '***' }");
assert.equal(logged(new Closed()), "Closed { user: 'ann', password: '***', token: '***', level: 1 }");

const account = new Account();
logged(account);
account.friend = account;
assert.match(inspect(account, { depth: null }), /password: '\*\*\*',\s+friend: \[Circular \*1\]/);
delete account.friend;
assert.doesNotMatch(inspect(account, { showHidden: true }), /friend|secret/);
assert.equal(account.password, "secret-1");

@ToString
export class Open {
  name = "";
}
assert.deepEqual(Object.getOwnPropertySymbols(Open.prototype), []);

const hook = Symbol.for("nodejs.util.inspect.custom");
@ToString
export class Written {
  @ToString({ redact: true }) pin = 1;
  [hook](): string {
    return "mine";
  }
}
assert.equal(logged(new Written()), "mine");
