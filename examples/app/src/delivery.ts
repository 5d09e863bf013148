import { Enum, EnumCount, New } from "babel-plugin-derive/decorators";

/** How an order reaches the customer. */
@Enum
@EnumCount
@New
export abstract class Delivery {}

export class Pickup extends Delivery {}

export class Post extends Delivery {
  constructor(readonly country: string) {
    super();
  }
}

export class Courier extends Delivery {
  kilometres!: number;
}

export function feeInCents(delivery: Delivery): number {
  return delivery.match({
    Pickup: () => 0,
    Post: ({ country }) => (country === "NL" ? 395 : 995),
    Courier: ({ kilometres }) => 500 + 80 * kilometres,
  });
}
