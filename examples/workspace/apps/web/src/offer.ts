import { Product } from "@shop/models";
import { Builder, ToString } from "babel-plugin-derive/decorators";

@Builder
@ToString
export class Offer extends Product {
  percentOff = 10;
}
