import assert from "node:assert/strict";
import { Setter } from "babel-plugin-derive/decorators";

@Setter
class Counter {
  #step = 1;
  constructor() {
    this.value = 0;
    this.default = "a";
  }
  next() {
    return (this.value += this.#step);
  }
}

const counter = new Counter().setValue(10).setStep(5).setDefault("b");
assert.deepEqual([counter.next(), counter.default], [15, "b"]);
