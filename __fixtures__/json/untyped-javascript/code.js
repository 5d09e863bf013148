import { Json } from "babel-plugin-derive/decorators";

@Json
export class Order {
  id;
  /** @type {import("./line.js").Line[]} */
  lines = [];
}
