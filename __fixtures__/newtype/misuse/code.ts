import { Newtype } from "babel-plugin-derive/decorators";
import { Base } from "./base.js";

@Newtype
export class Empty {}

@Newtype
export class Triple {
  a = 1;
  b = 2;
  c = 3;
}

@Newtype
export class Wrapped extends Base {
  constructor(value: number) {
    super(value);
  }
}
