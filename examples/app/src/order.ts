import { Builder, Fields, New } from "babel-plugin-derive/decorators";
import { Delivery, feeInCents } from "./delivery";

@New
@Fields({ renameAll: "snake_case" })
export class Line {
  productName!: string;
  unitCents!: number;
  @New({ arg: true }) quantity = 1;
}

@Builder
export class Order {
  customer!: string;
  @Builder({ each: "line" }) lines!: Line[];
  delivery: Delivery = Delivery.newPickup();

  totalInCents(): number {
    const goods = this.lines.reduce((sum, line) => sum + line.unitCents * line.quantity, 0);
    return goods + feeInCents(this.delivery);
  }
}
