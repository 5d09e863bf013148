import assert from "node:assert/strict";
import { AllArgsConstructor } from "babel-plugin-derive/decorators";

@AllArgsConstructor
class Odd {
  default;
  class;
  "x-coord";
  größe;
  名前;
  instance;
  arguments;
  Object;
}

const odd = Odd.withAllArgs(1, 2, 3, 4, 5, 6, 7, 8);
assert.deepEqual({ ...odd }, { default: 1, class: 2, "x-coord": 3, größe: 4, 名前: 5, instance: 6, arguments: 7, Object: 8 });
