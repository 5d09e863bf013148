import { Ord } from "babel-plugin-derive/decorators";
import { Plain } from "./entry.js";

@Ord
export class Payment extends Plain {
  constructor(day: number, readonly cents: number) {
    super(day);
  }
}
