import assert from "node:assert/strict";
import { ToString } from "babel-plugin-derive/decorators";

@ToString
export class Person {
  name = 'A"nn';
  age = 30;
  tags = ["a"];
  note?: string;
}
assert.equal(new Person().toString() satisfies string, 'Person { name: "A\\"nn", age: 30, tags: ["a"], note: undefined }');

@ToString
export class Marker {}
assert.equal(String(new Marker()), "Marker");

@ToString
export class Box<T> {
  constructor(readonly value: T) {}
}
export class Bare {
  a = 1;
}
const shown = (value: unknown) => String(new Box(value)).slice("Box { value: ".length, -" }".length);

assert.equal(shown(null), "null");
assert.equal(shown(BigInt(5)), "5n");
assert.equal(shown(Symbol("s")), "Symbol(s)");
assert.equal(shown(new Date(0)), "1970-01-01T00:00:00.000Z");
assert.equal(shown(new Date(NaN)), "Invalid Date");
assert.equal(shown(new URL("https://example.com")), "https://example.com/");
assert.equal(shown(new Uint8Array([1, 2])), "[1, 2]");
assert.equal(shown(new Set(["a"])), 'Set { "a" }');
assert.equal(shown(new Map([["a", [new Marker()]]])), 'Map { "a" => [Marker] }');
assert.equal(shown({ a: { b: 1 }, c: {} }), "{ a: { b: 1 }, c: {} }");
assert.equal(shown(Object.create(null)), "{}");
assert.equal(shown(new Bare()), "Bare { a: 1 }");
assert.equal(shown(new RangeError("far")), "RangeError: far");
assert.equal(shown(parseInt), "[Function parseInt]");

const items: unknown[] = [];
const looped = new Box(items);
items.push(looped, items);
assert.equal(String(looped), "Box { value: [[Circular], [Circular]] }");
const shared = new Box(1);
assert.equal(shown([shared, shared]), "[Box { value: 1 }, Box { value: 1 }]");

let fails = true;
const fragile = new Box({ toString: () => (fails ? assert.fail("once") : "fine") });
assert.throws(() => String(fragile), /once/);
fails = false;
assert.equal(String(fragile), "Box { value: fine }");
