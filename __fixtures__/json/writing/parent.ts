import { Json } from "babel-plugin-derive/decorators";
import { Child } from "./child.js";

@Json
export class Parent {
  children: Child[] = [];
}
