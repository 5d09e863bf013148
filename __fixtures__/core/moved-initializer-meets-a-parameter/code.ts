import { New } from "babel-plugin-derive/decorators";

const rate = 2;

@New
class Line {
  total = this.qty * rate;
  constructor(
    readonly qty: number,
    rate = 1,
  ) {}
}
