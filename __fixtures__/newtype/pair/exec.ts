import assert from "node:assert/strict";
import { Newtype } from "babel-plugin-derive/decorators";

@Newtype
export class Point {
  constructor(readonly x: number, readonly y: number) {}
}
const point = Point.from(1, 2);
assert.deepEqual(point.into() satisfies [number, number], [1, 2]);
assert.deepEqual(point.asTuple() satisfies [number, number], [1, 2]);
assert.deepEqual(point.asArray() satisfies number[], [1, 2]);
assert.deepEqual(Array.from(point) satisfies number[], [1, 2]);
assert.deepEqual(Point.from(3).into(), [3, 3]);

@Newtype
export class Entry<V> {
  key!: string;
  #value!: V;
}
const entry: [string, number] = Entry.from("a", 1).into();
assert.deepEqual(entry, ["a", 1]);
assert.deepEqual(Array.from(Entry.from("a", 1)) satisfies (string | number)[], ["a", 1]);
// @ts-expect-error the types differ
assert.equal(Entry.from("a", 1).asArray, undefined);
// @ts-expect-error one value cannot be both
assert.throws(() => Entry.from("a"), { name: "TypeError", message: "Entry.from() takes both parts, since their types differ." });

@Newtype
export class Host {
  name!: string;
  port = 80;
}
assert.deepEqual(Host.from("a").into(), ["a", 80]);
