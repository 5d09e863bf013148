import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { With } from "babel-plugin-derive/decorators";

@With
export class Price {
  readonly cents: number;
  constructor(cents: number, readonly label: string) {
    if (cents < 0) throw new RangeError("negative");
    this.cents = cents * 100;
  }
}
assert.equal(new Price(2, "a").withLabel("b").cents, 200);
assert.equal(new Price(2, "a").withCents(3).cents, 300);
assert.throws(() => new Price(2, "a").withCents(-1), RangeError);

@With
export class Tags {
  readonly items: string[];
  constructor(items: string[], readonly owner: string) {
    this.items = items.slice().sort();
    Object.freeze(this);
  }
}
const tags = new Tags(["b", "a"], "Ann").withOwner("Bo");
assert.deepEqual([tags.items, tags.owner, Object.isFrozen(tags)], [["a", "b"], "Bo", true]);
assert.deepEqual(tags.with({ items: ["z", "y"] }).items, ["y", "z"]);

@With
export class Doubled {
  readonly n: number;
  constructor(n: number, readonly label: string) {
    this.n = n * 2;
    Object.freeze(this);
  }
}
assert.equal(new Doubled(1, "a").withN(2).n, 4);
const relabelled = new Doubled(1, "a").withLabel("b");
assert.deepEqual([relabelled.n, relabelled.label, Object.isFrozen(relabelled), relabelled instanceof Doubled], [2, "b", true, true]);

@With
export class DoubledEmitter extends EventEmitter {
  readonly n: number;
  constructor(n: number, readonly label: string) {
    super();
    this.n = n * 2;
    Object.freeze(this);
  }
}
assert.equal(new DoubledEmitter(1, "a").withN(2).n, 4);
assert.throws(() => new DoubledEmitter(1, "a").withLabel("b"), /its constructor freezes it with another "n"/);
