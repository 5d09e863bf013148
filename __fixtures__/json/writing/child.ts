import { Json } from "babel-plugin-derive/decorators";
import { Parent } from "./parent.js";

@Json
export class Child {
  parent?: Parent;
}
