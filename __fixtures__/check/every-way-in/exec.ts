import assert from "node:assert/strict";
import { fromObject } from "babel-plugin-derive/extract";
import {
  AllArgsConstructor, Builder, Check, Clone, Enum, Extract, FromComponents, Make, New, Newtype, NoArgsConstructor, Setter, With,
} from "babel-plugin-derive/decorators";
import { calls, Stock } from "./stock.js";

@Builder @With @Clone @New @AllArgsConstructor @NoArgsConstructor @Make @Newtype @FromComponents @Extract @Setter
export class Age {
  constructor(public years: number) {}
  @Check private verify(): void {
    if (this.years < 1) throw new RangeError("too young");
  }
}

const unchecked = new Age(1).setYears(0);
const ways = [
  () => Age.builder().years(0).build(), () => unchecked.toBuilder().build(), () => new Age(1).withYears(0),
  () => new Age(1).with({ years: 0 }), () => unchecked.clone(), () => Age.new(0), () => Age.withAllArgs(0),
  () => Age.withNoArgs(), () => Age.make(), () => Age.make(0), () => Age.from(0), () => Age.fromComponents([0]),
  () => Age.extractSync(fromObject({ years: 0 })),
];
for (const way of ways) assert.throws(way, /too young/);
assert.equal(Age.new(1).withYears(2).years, 2);

function callsOf(work: () => unknown): string[] {
  calls.length = 0;
  work();
  return [...calls];
}

@Builder @With @Clone @New
export class Shelf extends Stock {
  limit = 10;
  @Check override verify(): void {
    calls.push("Shelf");
  }
  @Check fits(): void {
    calls.push("fits");
    if (this.count > this.limit) throw new RangeError("full");
  }
}
assert.deepEqual(callsOf(() => Shelf.builder().build()), ["validate", "Stock", "Shelf", "fits"]);
for (const way of [() => new Shelf().withCount(1), () => new Shelf().clone(), () => Shelf.new()]) {
  assert.deepEqual(callsOf(way), ["Stock", "Shelf", "fits"]);
}
assert.throws(() => new Shelf().withCount(11), /full/);
assert.deepEqual(callsOf(() => new Shelf()), []);

// No check of its own, and a field that is declared again, so that it is built from the layout.
@Builder @With
export class Bin extends Stock {
  override count = 1;
}
assert.throws(() => new Bin().withCount(-1), /count is negative/);
assert.throws(() => Bin.builder().count(-1).build(), /count is negative/);

@With
export class Lenient extends Stock {
  override verify(): void {}
}
assert.equal(new Lenient().withCount(-1).count, -1);

@Enum @New @Builder
export abstract class Shape {}
export class Circle extends Shape {
  constructor(readonly radius: number) {
    super();
  }
  @Check verify(): void {
    if (this.radius < 0) throw new RangeError("inside out");
  }
}
assert.throws(() => Shape.newCircle(-1), /inside out/);
assert.throws(() => Shape.circle(-1), /inside out/);
