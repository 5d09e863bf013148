import assert from "node:assert/strict";
import { Value } from "babel-plugin-derive/decorators";

@Value({ only: ["x", "y"] })
class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
    this.created = Math.random();
    Object.freeze(this);
  }
}

assert.ok(Point.withAllArgs(1, 2).equals(new Point(1, 2)));
assert.deepEqual([new Point(1, 2).getY(), String(new Point(1, 2))], [2, "Point { x: 1, y: 2 }"]);
