import assert from "node:assert/strict";
import { Variables } from "babel-plugin-derive/decorators";

@Variables({ fields: { id: { skip: false } } })
export class User {
  firstName = "Ann";
  age = 0;
  note?: string;
  partner: string | null = null;
  tags = ["a", "b"];
  #token = "t";
  #id = 1;
  @Variables({ skip: true }) password = "p";
}
const pairs: [string, string][] = Array.from(new User().variables());
assert.deepEqual(pairs, [
  ["User.first_name", "Ann"],
  ["User.age", "0"],
  ["User.note", ""],
  ["User.partner", ""],
  ["User.tags", "a,b"],
  ["User.id", "1"],
]);
assert.deepEqual(new User().variables().next(), { done: false, value: ["User.first_name", "Ann"] });

@Variables({ case: "scream", renameAll: "kebab" })
export class FileLimits {
  maxSize = 2;
  @Variables({ case: "pascal" }) minSize = 1;
  @Variables({ rename: "u" }) unit = false;
}
assert.deepEqual(Object.fromEntries(new FileLimits().variables()), {
  "FILE_LIMITS.max-size": "2",
  "FILE_LIMITS.MinSize": "1",
  "FILE_LIMITS.u": "false",
});

@Variables({ rename: "p", tuple: true })
export class Pair<T> {
  constructor(readonly left: T, readonly right: T) {}
}
assert.deepEqual(Array.from(new Pair(1, 2).variables()), [["p.0", "1"], ["p.1", "2"]]);

@Variables({ case: "lower" })
export class Marker {}
assert.deepEqual(Array.from(new Marker().variables()), [["marker", "marker"]]);
