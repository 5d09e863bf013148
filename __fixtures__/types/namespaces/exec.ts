import assert from "node:assert/strict";
import { Builder, Getter, New } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export type Unit = "top";

export namespace Geo {
  export type Unit = "m" | "km";
  type Hidden = { depth: number };

  @Builder @Getter @New
  export class Place {
    unit!: Unit;
    hidden?: Hidden;
  }
}

export namespace Geo.Deep.Down {
  @Getter @New
  export class Cave {
    place!: Geo.Place;
  }
}

// The user's own namespace and interface merge with the generated ones.
@Builder @Getter
export class Shop {
  kind: Shop.Kind = "bakery";
}
export namespace Shop {
  export type Kind = "bakery" | "florist";
}

const cave = Geo.Deep.Down.Cave.new(Geo.Place.builder().unit("km").build());
true satisfies Is<ReturnType<Geo.Place["getUnit"]>, "m" | "km">;
true satisfies Is<ReturnType<Geo.Place["getHidden"]>, { depth: number } | undefined>;
assert.equal(cave.getPlace().getUnit(), "km");
assert.equal(Shop.builder().kind("florist").build().getKind() satisfies Shop.Kind, "florist");

// Inside `namespace Order`, a bare `Status` would mean `Order.Status`.
export type Status = "open" | "paid";

@Builder @New
export class Order {
  status!: Status;
}
export namespace Order {
  export type Status = number;
}

assert.equal(Order.new("open").toBuilder().status("paid").build().status, "paid");
