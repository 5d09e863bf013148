import assert from "node:assert/strict";
import { Builder, Enum, Variant } from "babel-plugin-derive/decorators";
import { Address } from "./address.js";

@Enum @Builder({ standalone: true })
export abstract class Delivery {}
export class Pickup extends Delivery {}
@Variant({ scalar: true })
export class Hold extends Delivery {}
export class Locker extends Delivery {
  constructor(readonly id: number) {
    super();
  }
}
@Variant({ scalar: true })
export class Mailbox extends Delivery {
  constructor(readonly address: Address) {
    super();
  }
}
@Variant({ subform: true })
export class Home extends Delivery {
  constructor(readonly address: Address) {
    super();
  }
}
export class Drop extends Delivery {
  constructor(readonly lat: number, readonly lon = 0) {
    super();
  }
}
export class Courier extends Delivery {
  company!: string;
  @Builder({ each: "stop", subform: true }) stops!: Address[];
}
@Variant({ scalar: true })
export class Freight extends Delivery {
  @Builder({ into: (tons: number) => tons * 1000 }) kilos!: number;
  pallets = 1;
}
@Variant({ subform: true })
export class Drone extends Delivery {
  model = "";
  constructor(readonly range: number) {
    super();
  }
}
@Builder({ pattern: "immutable", validate: (express: Express) => assert.ok(express.hours > 0, "too fast") })
export class Express extends Delivery {
  hours!: number;
}
