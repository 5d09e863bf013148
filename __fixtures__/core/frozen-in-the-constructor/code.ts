import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Point {
  x = 0;
  constructor() {
    Object.freeze(this);
  }
}
