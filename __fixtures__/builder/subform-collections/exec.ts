import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Item {
  sku!: string;
  count = 1;
}

@Builder
export class Order {
  @Builder({ subform: true }) items!: Item[];
  @Builder({ subform: true }) notes = new Set<string>(["seen"]);
  @Builder({ subform: true, each: "gift" }) gifts!: Map<string, Item>;
  @Builder({ subform: true }) stock: Record<string, Item> = {};
  @Builder({ subform: true }) hooks: (() => number)[] = [];
}

const spare = Item.builder().sku("c").build();
const order = Order.builder()
  .items().add().sku("a").end().add((b) => b.sku("b").count(2)).add(spare).end()
  .notes((notes) => notes.add("fragile"))
  .gift("ann").sku("d").end()
  .gift("bob", (b) => b.sku("e"))
  .gift("cy", spare)
  .gifts().add("di").sku("f").end().end()
  .stock((stock) => stock.add("north", (b) => b.sku("g")).add("south", spare))
  .hooks().add(() => 7).end()
  .build();
assert.deepEqual(order.items.map(({ sku, count }) => sku + count), ["a1", "b2", "c1"]);
assert.deepEqual(order.notes, new Set(["seen", "fragile"]));
assert.deepEqual(Array.from(order.gifts, ([to, { sku }]) => to + sku), ["annd", "bobe", "cyc", "dif"]);
assert.deepEqual([order.stock.north?.sku, order.stock.south, order.hooks[0]?.()], ["g", spare, 7]);
assert.deepEqual(Order.builder().items().end().build().items, []);
assert.equal(Order.builder().items([spare]).items().add(spare).end().build().items.length, 2);

// @ts-expect-error: without `each`, the list is required
assert.throws(() => Order.builder().build(), { missing: ["items"] });
// @ts-expect-error: sku is missing
assert.throws(() => Order.builder().items().add().end(), /Cannot build Item: missing sku/);
// @ts-expect-error: sku is missing
assert.throws(() => Order.builder().gift("ann", (b) => b.count(1)), /Cannot build Item: missing sku/);
// @ts-expect-error: not a string
Order.builder().notes().add(1);
