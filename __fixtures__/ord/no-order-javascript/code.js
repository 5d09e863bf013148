import { Ord } from "babel-plugin-derive/decorators";

/** @typedef {{ width: number }} Size */

@Ord
export class Order {
  prices = new Map();
  /** @type {Set<string>} */
  tags;
  /** @type {?Size} */
  size;
}
