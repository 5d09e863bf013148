import assert from "node:assert/strict";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

export class Part {
  constructor(readonly id: number) {}
}

// A field that names a class takes a short cut, which must agree with the long way whatever the field holds.
@EqualsAndHashCode
export class Typed {
  constructor(readonly part: Part) {}
}
@EqualsAndHashCode
export class Untyped {
  constructor(readonly part: unknown) {}
}

const loose = (equals: unknown) => ({ equals, hashCode: 1 });
const values = (): unknown[] => [
  ...[null, undefined, 0, "a", NaN, new Part(1), new Untyped([1]), new Untyped([2]), new Date(1), Buffer.from("a")],
  ...[{}, loose("a"), loose(false), loose(() => 1), { toSeq: 1, equals: () => true, hashCode: () => 2.5 }],
];
for (const a of values()) {
  assert.equal(new Typed(a as Part).hashCode(), new Untyped(a).hashCode());
  for (const b of values())
    assert.equal(new Typed(a as Part).equals(new Typed(b as Part)), new Untyped(a).equals(new Untyped(b)));
}

export class Failing extends Part {
  equals(): boolean {
    throw new Error("broken");
  }
}
assert.throws(() => new Typed(new Failing(1)).equals(new Typed(new Failing(1))), /broken/);
