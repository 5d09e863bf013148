import assert from "node:assert/strict";
import { Newtype } from "babel-plugin-derive/decorators";

@Newtype
export class Bag<T> {
  #items!: T[];
}

const source = ["a", "b"];
const bag: Bag<string> = Bag.from(source);
source.push("c");
assert.equal(bag.length satisfies number, 2);
assert.deepEqual(Array.from(bag) satisfies string[], ["a", "b"]);
assert.equal(bag.into(), bag.into());
bag.asArray().pop();
assert.deepEqual(bag.into() satisfies string[], ["a", "b"]);
assert.deepEqual(Bag.from(new Set([1, 2])).asArray() satisfies number[], [1, 2]);
assert.deepEqual(Bag.from(bag).into(), ["a", "b"]);
// @ts-expect-error length is read-only
() => (bag.length = 0);

@Newtype
export class Path {
  constructor(readonly parts: readonly string[]) {}
}
assert.deepEqual(Path.from(new Map([["usr", 1]]).keys()).asArray() satisfies string[], ["usr"]);

@Newtype
export class AbsolutePath extends Path {}
const absolute: AbsolutePath = AbsolutePath.from(["etc"]);
assert.ok(absolute instanceof AbsolutePath);
