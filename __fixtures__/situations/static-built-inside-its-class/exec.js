import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, Fields, New, With } from "babel-plugin-derive/decorators";

const HALF = 0.5;

@Builder
@EqualsAndHashCode
@Fields
@New
@With
export class Point {
  static ORIGIN = Point.builder().x(0).y(0).build();
  static UNIT = this.new(1, 1);
  static RIGHT = Point.ORIGIN.withX(1).toBuilder().build();
  static DIMENSIONS = Point.FIELDS.length;
  static isConsistent;
  static {
    Point.isConsistent = Point.RIGHT.withY(1).equals(Point.UNIT.withWeight(HALF));
  }

  x;
  y;
  @Builder({ compute: () => HALF }) @New({ default: HALF > 0 ? 1 : 0 }) weight;
}

assert.deepEqual([Point.ORIGIN.x, Point.UNIT.weight, Point.RIGHT.x, Point.DIMENSIONS], [0, 1, 1, 3]);
assert.ok(Point.isConsistent);
