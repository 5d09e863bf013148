import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter({ copy: true, mut: true })
export class Cart {
  items = [{ id: 1 }];
  codes = new Set<string>(["a"]);
  prices = new Map<string, number>([["a", 1]]);
  notes: Record<string, string> = { a: "b" };
  created = new Date(5);
  bytes = new Uint8Array([1]);
  coupons?: string[];
}

const cart = new Cart();
const copies = [cart.getItems(), cart.getCodes(), cart.getPrices(), cart.getNotes(), cart.getCreated(), cart.getBytes()];
const originals = [cart.items, cart.codes, cart.prices, cart.notes, cart.created, cart.bytes];
assert.deepEqual(copies, originals);
copies.forEach((copy, index) => assert.notEqual(copy, originals[index]));
assert.equal(cart.getItems()[0], cart.items[0]);
assert.equal(cart.getCoupons(), undefined);

cart.getItems().push({ id: 2 });
assert.equal(cart.items.length, 1);
cart.getItemsMut().push({ id: 2 });
assert.equal(cart.items.length, 2);
