import assert from "node:assert/strict";
import { Clone } from "babel-plugin-derive/decorators";

@Clone
class Basket {
  constructor({ items = [] }) {
    this.items = items;
  }
  remember(value) {
    this.remembered = value;
  }
}

const basket = new Basket({ items: [{ n: 1 }] });
assert.deepEqual(basket.clone(), basket);
basket.remember([1]);
const copy = basket.clone();
assert.deepEqual([copy, copy.items[0] === basket.items[0], copy.remembered === basket.remembered], [basket, false, false]);
