import assert from "node:assert/strict";
import { Enum, New } from "babel-plugin-derive/decorators";

@Enum @New
export abstract class Shape {}
export class Empty extends Shape {}
export class Circle extends Shape {
  constructor(readonly r: number) {
    super();
  }
}
export class Rect extends Shape {
  w!: number;
  @New({ default: 1 }) h!: number;
  @New({ compute: (self: Rect) => self.w * self.h }) area!: number;
}
export class Label extends Shape {
  @New({ into: (value: number) => value.toFixed(1) }) text!: string;
  @New({ arg: true }) size = 12;
  font?: string;
}

assert.ok((Shape.newEmpty() satisfies Empty) instanceof Empty);
assert.equal(Shape.newCircle(2).r, 2);
assert.deepEqual([Shape.newRect(2).h, Shape.newRect(2).area], [1, 2]);
const label: Label = Shape.newLabel(1);
assert.deepEqual([label.text, label.size, label.font, Shape.newLabel(1, 9, "serif").size], ["1.0", 12, undefined, 9]);
// @ts-expect-error: r is required
Shape.newCircle();
// @ts-expect-error: h is no parameter
Shape.newRect(1, 2);
