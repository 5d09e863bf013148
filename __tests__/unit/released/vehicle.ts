import { Builder, Check, Clone, Json, With } from "babel-plugin-derive/decorators";
import { Asset } from "./asset.js";
import { Engine, Place } from "./place.js";

@Json
@Clone
@Builder
@With
export class Vehicle extends Asset {
  parked?: Place;
  engine!: Engine;
  constructor(
    id: number,
    readonly wheels: number,
  ) {
    super(id);
  }
  @Check protected rolls(): void {
    if (this.wheels < 1) throw new RangeError("It needs a wheel.");
  }
}
