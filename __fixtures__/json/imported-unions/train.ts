import { Json } from "babel-plugin-derive/decorators";
import type { Kind } from "./media.js";

@Json
export class Train {
  type!: Kind.Train;
  wagons!: number;
}
