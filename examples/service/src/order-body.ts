import { Check, Json } from "babel-plugin-derive/decorators";
import type { Address } from "./address";
import { Delivery } from "./delivery";

@Json
export class Item {
  @Check({ minLength: 1 }) sku!: string;
  @Check({ integer: true, minimum: 1 }) quantity!: number;
}

@Json({ describe: true })
export class OrderBody {
  @Check({ minItems: 1, message: "An order needs an item." }) items!: Item[];
  delivery: Delivery = Delivery.Pickup;
  /** Where the courier goes. */
  address?: Address;
  @Check({ maxLength: 200 }) note?: string;

  @Check hasAddress(): void {
    const issues = [{ path: ["address"], message: "A courier needs an address." }];
    if (this.delivery === Delivery.Courier && !this.address)
      throw Object.assign(new Error("Bad order."), { issues });
  }
}
