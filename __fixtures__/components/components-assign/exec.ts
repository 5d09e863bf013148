import assert from "node:assert/strict";
import { ComponentsAssign, Skip } from "babel-plugin-derive/decorators";

@ComponentsAssign
export class Size {
  readonly unit: string = "px";
  width = 1;
  height = 1;
  note?: string;
  @Skip cache = "kept";
}

const size = new Size();
const state = () => [size.unit, size.width, size.height, size.note, size.cache];

size.componentsAssign([2, 3, "tuple"]);
assert.deepEqual(state(), ["px", 2, 3, "tuple", "kept"]);

// Any object will do: other keys are ignored, getters are read, and an optional part that is left out is cleared.
class Screen {
  unit = "cm";
  height = 0;
  get width(): number {
    return 4;
  }
}
size.componentsAssign(new Screen());
assert.deepEqual(state(), ["px", 4, 0, undefined, "kept"]);

// @ts-expect-error
assert.throws(() => size.componentsAssign([9]), { name: "TypeError", message: "Size.componentsAssign() is missing height." });
// @ts-expect-error
assert.throws(() => size.componentsAssign({ note: "x" }), /is missing width, height/);
// @ts-expect-error
assert.throws(() => size.componentsAssign({ width: 9, height: undefined }), /is missing height/);
// @ts-expect-error
assert.throws(() => size.componentsAssign([9, 9, "x", 9]), /takes 3 parts, not 4/);
// @ts-expect-error
assert.throws(() => size.componentsAssign(null), /takes a tuple or an object, not null/);
assert.deepEqual(state(), ["px", 4, 0, undefined, "kept"]);

// @ts-expect-error
() => size.componentsAssign(["2", 3]);
