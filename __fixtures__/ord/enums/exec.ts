import assert from "node:assert/strict";
import { Enum, Ord, Variant } from "babel-plugin-derive/decorators";

@Enum @Ord
export class Level {
  static readonly Low = new Level("z", /z/);
  @Variant({ skip: true }) static readonly Middle = new Level("m", /m/);
  static readonly High = Object.freeze(new Level("a", /a/));
  constructor(readonly label: string, readonly pattern: RegExp) {}
}

assert.deepEqual([Level.High, Level.Low, Level.Middle].sort(Level.compare).map(({ label }) => label), ["z", "m", "a"]);
assert.equal(Level.Low.compareTo(Level.Low), 0);
assert.equal(new Proxy(Level.Middle, {}).compareTo(Level.Middle), 0);
assert.throws(() => Level.Low.compareTo(new Level("z", /z/)), /none of its variants/);

@Enum @Ord
export abstract class Shape {
  layer = 0;
}
export class Square extends Shape {
  constructor(readonly side: number) {
    super();
  }
}
export class Dot extends Shape {}
@Ord({ fields: { radius: { desc: true } } })
export class Circle extends Shape {
  constructor(readonly radius: number) {
    super();
  }
}
export class Ring extends Circle {}

const raised = Object.assign(new Square(0), { layer: 1 });
const shapes: Shape[] = [new Square(1), new Square(2), raised, new Dot(), new Circle(3), new Ring(2), new Circle(1)];
shapes.forEach((a, left) => shapes.forEach((b, right) => assert.equal(Shape.compare(a, b), Math.sign(left - right))));
assert.equal(new Circle(1).compareTo(new Dot()), 1);
// @ts-expect-error another enum
assert.throws(() => new Dot().compareTo(Level.Low), /This Shape is none of its variants/);
