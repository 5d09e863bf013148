import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

class Base {}

async function awaiting() {
  return @Builder class extends (await Base) {
    size = 1;
    [await "double"]() {
      return this.size * 2;
    }
  };
}

function* yielding() {
  return @Builder class extends (yield) {
    size = 1;
  };
}

const steps = yielding();
steps.next();
const yielded = steps.next(Base).value.builder().size(2).build();
assert.ok(yielded instanceof Base);
assert.equal(yielded.size, 2);

export const done = awaiting().then((Box) => {
  const box = Box.builder().size(3).build();
  assert.ok(box instanceof Base);
  assert.equal(box.double(), 6);
});
