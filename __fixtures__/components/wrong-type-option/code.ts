import { Assign } from "babel-plugin-derive/decorators";
import type { Engine } from "./engine.js";

@Assign
class Car {
  @Assign({ type: "String" }) name!: string;
  @Assign({ type: Engine }) engine!: object;
}
