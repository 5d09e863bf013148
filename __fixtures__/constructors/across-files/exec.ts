import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";
import { Circle, type CircleProps } from "./circle.js";
import { Doubled, Paint, Shape, Size, type ShapeProps } from "./shapes.js";

@Builder @With
export class Sky extends Paint {
  constructor(sky: string) {
    super(sky);
  }
}
assert.deepEqual([new Sky("blue").with({}), new Sky("blue").withColour("red")], [new Sky("blue"), new Sky("red")]);
assert.deepEqual(Sky.builder().colour("grey").build().toBuilder().build(), new Sky("grey"));
// @ts-expect-error: colour is required
assert.throws(() => Sky.builder().build(), /missing colour/);

@Builder @With
export class Square extends Shape {
  side: number;
  constructor(init: ShapeProps & { side: number }) {
    super(init);
    this.side = init.side;
  }
}
const square = Square.builder().id(1).kind("square").side(2).build();
assert.deepEqual([square.depth(), square.withLayer(3).withSide(4).depth(), square.with({ id: 5 }).side], [1, 3, 2]);
assert.throws(() => square.withId(-1), /id is negative/);
// @ts-expect-error: id is required
assert.throws(() => Square.builder().kind("square").side(2).build(), /missing id/);
// @ts-expect-error: side is required
assert.throws(() => Square.builder().id(1).kind("square").build(), /missing side/);

@Builder @With
export class Ring extends Circle {
  constructor(props: CircleProps, readonly hole: number) {
    super(props);
  }
}
const ring = Ring.builder().id(1).radius(5).hole(2).layer(4).build();
assert.deepEqual([{ ...ring }, ring.depth()], [{ id: 1, kind: "circle", radius: 5, hole: 2 }, 4]);
assert.deepEqual({ ...ring.withKind("ring").withRadius(6).toBuilder().hole(3).build() }, { id: 1, kind: "ring", radius: 6, hole: 3 });

@Builder @With
export class Dot extends Shape {
  constructor(serial: number) {
    super({ id: serial, kind: "dot" });
  }
}
assert.deepEqual({ ...Dot.builder().id(3).build().withLayer(2).withId(4) }, { id: 4, kind: "dot" });
assert.equal(new Dot(1).withLayer(2).toBuilder().build().depth(), 2);

@Builder @With
export class Swatch extends Paint {
  name: string;
  constructor(init: { hex: string; name: string }) {
    super(init.hex);
    this.name = init.name;
  }
}
assert.deepEqual({ ...Swatch.builder().colour("#fff").name("white").build().withColour("#eee") }, { colour: "#eee", name: "white" });

// The base is not given the parameter as it is, and no field has its name.
@With
export class Shade extends Paint {
  constructor(grey: number) {
    super(`gray(${grey})`);
  }
}
assert.throws(() => new Shade(1).with({}), /its parameter "grey" matches no field.*@Creator/);

@With
export class Shielded extends Doubled {
  constructor(amount: number) {
    super(amount);
  }
}
assert.throws(() => new Shielded(1).withWidth(5), /its parameter "amount" matches no field/);

@Builder @With
export class Turned extends Size {
  constructor(width: number, height: number) {
    super(height, width);
  }
}
assert.deepEqual({ ...new Turned(1, 2).withWidth(9) }, { width: 9, height: 1 });

@With
export class Remembering extends Shape {
  firstId: number;
  constructor(init: ShapeProps) {
    super(init);
    this.firstId = init.id;
  }
}
assert.deepEqual({ ...new Remembering({ id: 1, kind: "a" }).withId(2) }, { id: 2, kind: "a", firstId: 1 });
