import assert from "node:assert/strict";
import { Ord, Skip } from "babel-plugin-derive/decorators";

@Ord
export class Box<T> {
  constructor(readonly value: T) {}
}

function ascending(...values: unknown[]): void {
  values.forEach((a, left) =>
    values.forEach((b, right) => assert.equal(new Box(a).compareTo(new Box(b)), Math.sign(left - right))),
  );
}
const tie = (a: unknown, b: unknown) => assert.equal(Box.compare(new Box(a), new Box(b)), 0);

ascending(undefined, null, -Infinity, -1, 0, 0.5, 2, 10, Infinity, NaN);
ascending(null, BigInt(-1), BigInt(2), BigInt(10));
ascending(null, false, true);
ascending(null, "", "10", "2", "Z", "a", "\ud83d\ude00", "\uffff");
ascending(null, new Date(-1), new Date(5), new Date(NaN));
ascending(null, [], [null], [1], [1, 1], [2], [10]);
ascending(new Uint8Array([2]), new Uint8Array([10]));
ascending(null, new Box(1), new Box(2));
ascending(true, -5, "", new Date(0), [], new Box(0));
tie(NaN, NaN);
tie(0, -0);
tie(new Date(NaN), new Date(NaN));
tie([[1]], [[1]]);
assert.throws(() => ascending(new Set(), new Set()), /no order \(Set\)\. Give its field `by` or `skip`/);

export class Weight {
  constructor(readonly grams: number) {}
  compareTo(other: Weight): number {
    return this.grams - other.grams;
  }
}

@Ord({ fields: { serial: { desc: true } } })
export class Parcel {
  @Ord({ desc: true }) priority = 0;
  @Ord({ by: (name: string) => name.toLowerCase() }) owner?: string;
  @Ord({ by: (labels: Set<string>) => labels.size, desc: true }) labels = new Set<string>();
  weight?: Weight;
  sent: Date | null = null;
  @Ord({ skip: true }) notes = new Map<string, string>();
  @Skip onArrival: () => void = () => {};
  #serial: number;
  constructor(serial = 0) {
    this.#serial = serial;
  }
}

const order = (a: Partial<Parcel>, b: Partial<Parcel>): -1 | 0 | 1 =>
  Object.assign(new Parcel(), a).compareTo(Object.assign(new Parcel(), b));

assert.equal(order({}, { notes: new Map([["a", "b"]]) }), 0);
assert.equal(order({ priority: 2, owner: "z" }, { priority: 1, owner: "a" }), -1);
assert.equal(order({ owner: "a" }, { owner: "B" }), -1);
assert.equal(order({ owner: "a" }, { owner: "A" }), 0);
assert.equal(order({ owner: "a" }, {}), 1);
assert.equal(order({ labels: new Set(["x"]) }, {}), -1);
assert.equal(order({ weight: new Weight(900) }, { weight: new Weight(20) }), 1);
assert.equal(order({}, { weight: new Weight(20) }), -1);
assert.equal(order({ sent: new Date(-1) }, {}), 1);
assert.equal(new Parcel(1).compareTo(new Parcel(2)), 1);
assert.deepEqual([3, 10, 2].map((value) => new Box(value)).sort(Box.compare).map(({ value }) => value), [2, 3, 10]);

// @ts-expect-error another class
assert.throws(() => new Parcel().compareTo(new Box(1)), /Cannot compare Parcel with Box\. They need a base in common/);
// @ts-expect-error no instance
assert.throws(() => Parcel.compare(new Parcel(), null), /Cannot compare Parcel with null/);
// @ts-expect-error another type argument
new Box<number>(1).compareTo(new Box<string>("a"));

@Ord({ only: ["length"] })
export class Reversed {
  constructor(readonly length: number, readonly pattern: RegExp) {}
  compareTo(other: Reversed): number {
    return other.length - this.length;
  }
}
assert.equal(Reversed.compare(new Reversed(1, /a/), new Reversed(2, /b/)), 1);
