import assert from "node:assert/strict";
import { Enum, EnumCount } from "babel-plugin-derive/decorators";

@Enum @EnumCount
export abstract class Shape {}
export class Empty extends Shape {}
export class Unknown extends Shape {}
export class Circle extends Shape {
  constructor(readonly r: number) {
    super();
  }
}
export class Rect extends Shape {
  w = 2;
  h = 3;
}
export class Square extends Rect {}

assert.equal(Shape.COUNT satisfies 4, 4);
assert.deepEqual(Shape.VARIANTS satisfies readonly ["Empty", "Unknown", "Circle", "Rect"], ["Empty", "Unknown", "Circle", "Rect"]);
assert.ok(Object.isFrozen(Shape.VARIANTS));

const shapes: Shape[] = [new Empty(), new Circle(2), new Rect(), new Square()];
const names: ("Empty" | "Unknown" | "Circle" | "Rect")[] = shapes.map((shape) => shape.variantName());
assert.deepEqual(names, ["Empty", "Circle", "Rect", "Rect"]);

const area = (shape: Shape): number =>
  shape.match({ Empty: () => 0, Unknown: () => NaN, Circle: (c) => c.r, Rect: (r) => r.w * r.h });
assert.deepEqual(shapes.map(area), [0, 2, 6, 6]);
assert.deepEqual(
  shapes.map((shape) => shape.match({ Circle: (c) => `r${c.r}`, _: (other) => other.variantName() })),
  ["Empty", "r2", "Rect", "Rect"],
);

function width(shape: Shape): number {
  if (shape.isEmpty()) return 0;
  if (shape.isCircle()) return shape.r * 2;
  return shape.isRect() ? shape.w : NaN;
}
assert.deepEqual(shapes.map(width), [0, 4, 2, 2]);

// @ts-expect-error: not exhaustive
assert.throws(() => shapes[1]!.match({ Empty: () => 0 }), /match\(\) has no case for Circle/);
// @ts-expect-error: no such variant
shapes[0]!.match({ Oval: () => 0, _: () => 1 });
// @ts-expect-error: a circle has no width
shapes[0]!.match({ Circle: (c) => c.w, _: () => 1 });
// @ts-expect-error: only constants can be listed
assert.equal(Shape.values, undefined);

function stranger(): Shape {
  return new (class extends Shape {})();
}
assert.throws(() => stranger().variantName(), /This Shape is none of its variants/);
assert.throws(() => stranger().match({ _: () => 0 }), /This Shape is none of its variants/);
