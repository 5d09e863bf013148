import { Extract } from "babel-plugin-derive/decorators";
import type { Paging } from "./paging.js";

class Plain {}

@Extract
class Input {
  @Extract({ nested: true }) paging!: Paging;
  @Extract({ nested: true }) plain!: Plain;
  @Extract({ nested: true }) parent?: Input;
}
