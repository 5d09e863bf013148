import { Delivery } from "./delivery";
import { Line, Order } from "./order";

const order = Order.builder()
  .customer("Ada")
  .line(Line.new("Green tea", 450, 2))
  .line(Line.new("Teapot", 2400))
  .build();

console.log(`Order for ${order.customer}`);
console.log(Line.FIELDS.join(","));
for (const { productName, unitCents, quantity } of order.lines) {
  console.log([productName, unitCents, quantity].join(","));
}

console.log(`\nTotal for each of the ${Delivery.COUNT} kinds of delivery`);
for (const delivery of [Delivery.newPickup(), Delivery.newPost("NL"), Delivery.newCourier(12)]) {
  const quote = order.toBuilder().delivery(delivery).build();
  console.log(`${delivery.variantName()}: ${(quote.totalInCents() / 100).toFixed(2)}`);
}

// A form may leave a required field empty.
const draft = Order.builder().line(Line.new("Teapot", 2400)).tryBuild();
if (!draft.ok) console.log(`\n${draft.error}`);
