import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";

@Builder
@With
export class Counter {
  n = 1;
  arrow = () => this.n;
  bound = this.read.bind(this);
  annotated: () => number = () => this.n;

  constructor() {
    this.rebound = this.rebound.bind(this);
  }

  read(): number {
    return this.n;
  }
  rebound(): number {
    return this.n;
  }
}

const original = new Counter();
const results = ({ arrow, bound, annotated, rebound }: Counter) => [arrow(), bound(), annotated(), rebound()];
for (const copy of [original.withN(2), original.with({ n: 2 }), original.toBuilder().n(2).build()]) {
  assert.deepEqual(results(copy), [2, 2, 2, 2]);
}
assert.deepEqual(results(original), [1, 1, 1, 1]);

// A function that the caller put there is data, and is kept.
assert.equal(original.withAnnotated(() => 9).withN(2).annotated(), 9);
