import { Builder, Check, Clone, Json, With } from "babel-plugin-derive/decorators";
import { Place } from "./place.js";
import { Vehicle } from "./vehicle.js";

@Json({ unknownKeys: "refuse" })
@Clone
@Builder
@With
export class Truck extends Vehicle {
  stops: (Place | { note: string })[] = [];
  load = new Map<string, bigint>();
  @Check protected isHeavy(): void {
    if (this.wheels < 4) throw new RangeError("A truck has more wheels.");
  }
}
