import assert from "node:assert/strict";
import { Assign } from "babel-plugin-derive/decorators";

@Assign
export class Everything {
  date?: Date;
  url?: URL;
  pattern?: RegExp;
  big?: bigint;
  set = new Set<string>();
  map = new Map<string, number>();
  count = 0;
  text = "";
}

const all = new Everything();
all.assignAs(Date, "2024-02-29T00:00Z");
all.assignAs(URL, "http://localhost/a");
all.assignAs(RegExp, "^a+$");
all.assignAs(BigInt, "12345678901234567890");
all.assignAs(Set, ["a", "a", "b"]);
all.assignAs(Map, [["a", 1]]);
all.assignAs(Number, "42");
all.assignAs(String, 42);

const state = () => [all.date?.getTime(), all.url?.href, all.pattern?.source, all.big, all.set, all.map, all.count, all.text];
const expected = [
  Date.UTC(2024, 1, 29),
  "http://localhost/a",
  "^a+$",
  12345678901234567890n,
  new Set(["a", "b"]),
  new Map([["a", 1]]),
  42,
  "42",
];
assert.deepEqual(state(), expected);

assert.throws(() => all.assignAs(Number, "12abc"), { name: "TypeError", message: "assignAs() cannot make a Number of this string." });
assert.throws(() => all.assignAs(Number, " "), TypeError);
assert.throws(() => all.assignAs(Date, "soon"), TypeError);
assert.throws(() => all.assignAs(URL, "/relative"), TypeError);
assert.throws(() => all.assignAs(RegExp, "("), TypeError);
assert.throws(() => all.assignAs(BigInt, 1.5), TypeError);
assert.throws(() => all.assignAs(String, undefined), TypeError);
// @ts-expect-error
assert.throws(() => all.assignAs(Boolean, "true"), /cannot convert to Boolean/);
// @ts-expect-error
assert.throws(() => all.assignAs(Set, 1), TypeError);
assert.deepEqual(state(), expected);

// @ts-expect-error
() => all.assignAs(Map, [["a", "one"]]);

@Assign
export class Counter {
  count = 0;
}
// @ts-expect-error
assert.throws(() => new Counter().assignAs(Date, 0), /no field has the type Date/);
