import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, Fields, New } from "babel-plugin-derive/decorators";

@AllArgsConstructor({ only: ["qty", "price"] })
@Builder({ only: ["qty", "price"] })
@Fields
@New
export class Line {
  static TAX = 2;
  total = this.qty * 2;
  doubled = this.total * 2;
  viaMethod = this.cost();

  constructor(
    readonly qty: number,
    private price = 10,
  ) {}

  cost(): number {
    return this.qty * this.price;
  }
}

assert.deepEqual(Line.FIELDS, ["total", "doubled", "viaMethod", "qty", "price"]);
for (const line of [new Line(3), Line.new(3), Line.withAllArgs(3, 10), Line.builder().qty(3).build()]) {
  assert.deepEqual([line.total, line.doubled, line.viaMethod], [6, 12, 30]);
}
