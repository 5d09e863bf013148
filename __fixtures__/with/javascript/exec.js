import assert from "node:assert/strict";
import { With } from "babel-plugin-derive/decorators";

@With
class Cart {
  #owner;
  constructor(owner, items = []) {
    this.#owner = owner;
    this.items = items;
    this.valueOf = 1;
    if (items.length > 0) this.first = items[0];
  }
  owner() {
    return this.#owner;
  }
  close() {
    this.closed = true;
    return this;
  }
}

const copy = new Cart("Ann", ["a"]).close().with({ owner: "Bo" });
assert.deepEqual([copy.owner(), copy.items, copy.first, copy.closed, copy.valueOf], ["Bo", ["a"], "a", true, 1]);
assert.ok(!("withClosed" in copy));
assert.deepEqual([copy.with(null).valueOf, copy.with({ valueOf: 2 }).valueOf], [1, 2]);
