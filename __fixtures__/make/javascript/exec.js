import assert from "node:assert/strict";
import { Make } from "babel-plugin-derive/decorators";

@Make
class Margin {
  top = 1;
  left = 2;
}
assert.deepEqual({ ...Margin.make() }, { top: 1, left: 2 });
assert.deepEqual({ ...Margin.make(0) }, { top: 0, left: 0 });
assert.deepEqual({ ...Margin.make(3, 4) }, { top: 3, left: 4 });
