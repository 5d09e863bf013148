import assert from "node:assert/strict";
import { ToString } from "babel-plugin-derive/decorators";

@ToString({ fields: { id: { skip: false }, pin: { redact: true } } })
export class Login {
  _user = "ann";
  @ToString({ redact: true }) password = "secret";
  @ToString({ skip: true }) attempts = 0;
  #token = "t";
  #id = 1;
  #pin = 1234;
}
assert.equal(String(new Login()), 'Login { _user: "ann", password: ***, id: 1, pin: *** }');

@ToString({ case: "kebab", renameAll: "snake", only: ["maxSize", "minSize", "unit"] })
export class FileLimits {
  maxSize = 2;
  @ToString({ case: "scream" }) minSize = 1;
  @ToString({ rename: "`${u}`\\\"" }) unit = 0;
  other = 0;
}
assert.equal(String(new FileLimits()), 'file-limits { max_size: 2, MIN_SIZE: 1, `${u}`\\": 0 }');

@ToString({ rename: "Nothing" })
export class Empty {}
assert.equal(String(new Empty()), "Nothing");

@ToString
export class Printer {
  static $print = (): string => "mine";
  text = 'a "b" \\ \n é \ud800';
}
assert.equal(String(new Printer()), `Printer { text: ${JSON.stringify(new Printer().text)} }`);
for (const text of ['"', "\\", "\n", "\u001f", "\udfff", "[]#!~"])
  assert.equal(String(Object.assign(new Printer(), { text })), `Printer { text: ${JSON.stringify(text)} }`);
