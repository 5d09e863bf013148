import assert from "node:assert/strict";
import { Make } from "babel-plugin-derive/decorators";

export type Pixels = number;

@Make
export class Size {
  w!: number;
  h!: Pixels;
  d = 9;
}
const parts = ({ w, h, d }: Size) => [w, h, d];

assert.deepEqual(parts(Size.make()), [0, 0, 9]);
assert.deepEqual(parts(Size.make(4)), [4, 4, 4]);
assert.deepEqual(parts(Size.make(1, 2, 0)), [1, 2, 0]);
// @ts-expect-error neither one value nor one for each field
assert.throws(() => Size.make(1, 2), { name: "TypeError", message: "Size.make() takes 0, 1 or 3 arguments, not 2." });

@Make({ rename: "of" })
export class Label {
  @Make({ default: "none" }) text!: string;
  @Make({ skip: true }) cache?: string;
  constructor(readonly size: number) {}
}

assert.deepEqual([Label.of().text, Label.of().size], ["none", 0]);
assert.deepEqual([Label.of("a", 2).text, Label.of("a", 2).size], ["a", 2]);
// @ts-expect-error the fields' types differ
assert.throws(() => Label.of("a"), { name: "TypeError", message: "Label.of() takes 0 or 2 arguments, not 1." });

@Make
export class Stack<T> {
  #items!: T[];
  top(): T | undefined {
    return this.#items[this.#items.length - 1];
  }
}
const top: string | undefined = Stack.make(["a", "b"]).top();
assert.equal(top, "b");
assert.equal(Stack.make().top(), undefined);

@Make
export class Unit {}
assert.ok(Unit.make() instanceof Unit);
// @ts-expect-error there is no field
assert.throws(() => Unit.make(1), { name: "TypeError", message: "Unit.make() takes 0 arguments, not 1." });

@Make
export class Timed extends Size {
  t!: number;
}
const timed: Timed = Timed.make(2);
assert.deepEqual([...parts(timed), timed.t], [2, 2, 2, 2]);
