import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";
import { Journal, List } from "./bases.js";

@With @Builder @Clone
export class Order extends Journal {
  constructor(readonly total: number) {
    super();
    Object.freeze(this);
  }
}
const order = new Order(1);
assert.deepEqual(order.withTotal(2), new Order(2));
order.events.push("paid");
for (const copy of [() => order.withTotal(2), () => order.toBuilder().build(), () => order.clone()])
  assert.throws(copy, /Cannot copy a Order: its constructor freezes it with another "events"/);

@Clone
export class Menu extends List {
  hovered?: object;
}
const menu = new Menu();
const item: { self?: object } = {};
menu.items.push((menu.selected = menu.hovered = item.self = item));
const cloned = menu.clone();
const clonedItem = cloned.items[0] as typeof item;
assert.notEqual(clonedItem, item);
for (const same of [cloned.selected, cloned.hovered, clonedItem.self]) assert.equal(same, clonedItem);

@With @Builder @Clone
export class Connection extends EventEmitter {
  seen = 0;
  constructor() {
    super();
    this.on("data", () => this.seen++);
  }
}
const heard: string[] = [];
const connection = new Connection().prependListener("data", () => heard.push("first"));
for (const copy of [connection.with({}), connection.toBuilder().build(), connection.clone()]) {
  copy.emit("data");
  assert.deepEqual([copy.seen, connection.seen, heard.splice(0)], [1, 0, ["first"]]);
}

@With @Clone
export class Store extends EventTarget {
  name = "";
}
const store = new Store();
store.addEventListener("change", () => heard.push("original"));
for (const copy of [store.withName("a"), store.clone()]) copy.addEventListener("change", () => heard.push("copy"));
store.dispatchEvent(new Event("change"));
assert.deepEqual(heard, ["original"]);
