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

assert.deepEqual(Point.from(point.into()), point);
assert.deepEqual(Point.from([4, 5] as const).into(), [4, 5]);
assert.deepEqual(Entry.from(entry).into() satisfies [string, number], ["a", 1]);
assert.deepEqual(Host.from(Host.from("a", 443).into()).into(), ["a", 443]);
// @ts-expect-error the parts are in the wrong order
Host.from([443, "a"]);

@Newtype
export class Line {
  constructor(readonly start: Point, readonly end: Point) {}
}
const line = Line.from(point, Point.from(3));
assert.deepEqual(Line.from(line.into()), line);

@Newtype
export class Columns {
  constructor(readonly left: number[], readonly right: number[]) {}
}
assert.deepEqual(Columns.from([1, 2]).into(), [[1, 2], [1, 2]]);
assert.deepEqual(Columns.from(...Columns.from([1], [2]).into()).into(), [[1], [2]]);
// @ts-expect-error an array is one part
Columns.from(Columns.from([1], [2]).into());

@Newtype
export class Twins<T> {
  constructor(readonly a: T, readonly b: T) {}
}
assert.deepEqual(Twins.from([1, 2]).a satisfies number[], [1, 2]);

@Newtype
export class Series {
  constructor(readonly values: number[], readonly unit: string) {}
}
assert.deepEqual(Series.from(Series.from([1, 2], "m").into()).into(), [[1, 2], "m"]);
