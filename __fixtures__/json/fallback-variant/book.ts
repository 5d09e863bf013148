import { Json } from "babel-plugin-derive/decorators";
import { Item } from "./item.js";

@Json
export class Book extends Item {
  title = "";
}
