// needs: inline
import assert from "node:assert/strict";
import { Builder, Enum } from "babel-plugin-derive/decorators";

@Enum @Builder({ standalone: true })
export abstract class Message {}

export class Write extends Message {
  @Builder({ arg: true }) text!: string;
  urgent = false;
}

export class Move extends Message {
  @Builder({ arg: true }) x!: number;
  @Builder({ arg: true, into: (text: string) => Number(text) }) y!: number;
}

assert.deepEqual({ ...write("hi").urgent(true).build() }, { text: "hi", urgent: true });
const moved: Move = move(1, "2");
assert.deepEqual([moved instanceof Move, moved.x, moved.y], [true, 1, 2]);

assert.equal(write().text("a").build().text, "a");
assert.equal(write((builder) => builder.text("b")).text, "b");
assert.equal(move().x(1).y("3").build().y, 3);
// @ts-expect-error: y is required
assert.throws(() => move(1), /missing y/);
