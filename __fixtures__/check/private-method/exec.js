import assert from "node:assert/strict";
import { Check, With } from "babel-plugin-derive/decorators";

@With
class Stock {
  count = 0;
  @Check #verify() {
    if (this.count < 0) throw new RangeError("count is negative");
  }
}

assert.equal(new Stock().withCount(1).count, 1);
assert.throws(() => new Stock().withCount(-1), /count is negative/);
