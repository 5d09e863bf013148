import { Ord } from "babel-plugin-derive/decorators";

@Ord
export class Order {
  prices = new Map();
}
