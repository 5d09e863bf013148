import assert from "node:assert/strict";
import { Newtype, type Phantom } from "babel-plugin-derive/decorators";

@Newtype
export class Meters {
  constructor(private readonly amount: number) {
    Object.freeze(this);
  }
}
const amount: number = Meters.from(5).into();
assert.equal(amount, 5);
assert.equal(Meters.from(5).valueOf() satisfies number, 5);
assert.ok(Meters.from(2) < Meters.from(10));
// @ts-expect-error a single is not iterable
assert.equal(Meters.from(5)[Symbol.iterator], undefined);

@Newtype
export class Id<T> {
  #text!: string;
  owner!: Phantom<T>;
  @Newtype({ skip: true }) reads = 0;
}
const id: Id<Meters> = Id.from<Meters>("a1");
assert.equal(id.into() satisfies string, "a1");

@Newtype({ only: ["items"] })
export class MaybeList {
  items?: string[];
  reads = 0;
}
assert.equal(MaybeList.from().into(), undefined);
assert.deepEqual(MaybeList.from(["a"]).valueOf(), ["a"]);
