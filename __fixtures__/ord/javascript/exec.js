import assert from "node:assert/strict";
import { Ord } from "babel-plugin-derive/decorators";

@Ord
class Cell {
  count = 0;
  text = "";
  at = new Date(0);
  constructor(extra) {
    this.extra = extra;
  }
}

// An initializer says nothing about later values.
const values = [undefined, null, false, -1, 10, NaN, "10", "9", new Date(1), [1], new Cell(1), new Cell(2)];
for (const key of ["count", "text", "at", "extra"]) {
  const cells = values.map((value) => Object.assign(new Cell(), { [key]: value }));
  cells.forEach((a, left) => cells.forEach((b, right) => assert.equal(a.compareTo(b), Math.sign(left - right))));
}
assert.throws(() => new Cell({}).compareTo(new Cell({})), /no order \(Object\)/);
assert.throws(() => new Cell(Symbol()).compareTo(new Cell(1)), /no order \(symbol\)/);

@Ord
class Annotated {
  /** @type {?number} */
  rank = null;
  /** @type {Date=} */
  at;
}
const ranked = [{}, { rank: 9 }, { rank: 9, at: new Date(0) }, { rank: 10 }].map((fields) => Object.assign(new Annotated(), fields));
assert.deepEqual(ranked.toReversed().sort(Annotated.compare), ranked);
