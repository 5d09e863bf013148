import assert from "node:assert/strict";
import { Make } from "babel-plugin-derive/decorators";

@Make
export class Period {
  from!: Date;
  to!: Date;
}

const [start, end] = [new Date(0), new Date(1)];
assert.deepEqual({ ...Period.make(start, end) }, { from: start, to: end });
assert.deepEqual({ ...Period.make(start) }, { from: start, to: start });
// @ts-expect-error: a Date has no zero
assert.throws(() => Period.make(), /takes 1 or 2 arguments, not 0\. To take none, it needs a default for from\./);
