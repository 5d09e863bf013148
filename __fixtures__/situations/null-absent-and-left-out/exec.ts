import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";

@Builder
@With
export class Order {
  note: string | null = "note";
  coupon?: string = "coupon";
  items?: string[];
  @Builder({ each: "gift" }) gifts?: Set<string>;
}

const order = new Order();
const state = ({ note, coupon, items, gifts }: Order) => [note, coupon, items, gifts];
assert.deepEqual(state(order.with({ note: null })), [null, "coupon", undefined, undefined]);
assert.deepEqual(state(order.with({})), state(order));
assert.deepEqual(state(order.toBuilder().build()), state(order));

// A later copy does not bring the initializers back.
const cleared = order.with({ note: null, coupon: undefined });
for (const copy of [cleared, cleared.with({}), cleared.toBuilder().build()]) {
  assert.deepEqual(state(copy), [null, undefined, undefined, undefined]);
}
