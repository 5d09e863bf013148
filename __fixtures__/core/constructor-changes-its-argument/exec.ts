import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";
import { Route } from "./route.js";

@Builder @With
export class Path {
  label = "";
  constructor(
    readonly steps: number[],
    readonly flags: { turns: number },
  ) {
    steps.reverse();
    this.flags.turns++;
  }
}

const path = new Path([1, 2, 3], { turns: 0 });
const builder = path.toBuilder();
for (const each of [path.withLabel("a"), path.with({ label: "b" }), builder.build(), builder.build(), path]) {
  assert.deepEqual([each.steps, each.flags], [[3, 2, 1], { turns: 1 }]);
}

// A new value goes through the constructor.
assert.deepEqual(path.withSteps([4, 5]).steps, [5, 4]);
assert.deepEqual(path.toBuilder().steps([4, 5]).build().steps, [5, 4]);

@Builder @With
export class Tour extends Route {
  guide = "";
}

const tour = new Tour(["a"]);
for (const each of [tour.withGuide("Ann"), tour.toBuilder().build(), tour]) assert.deepEqual(each.stops, ["a", "home"]);
assert.deepEqual(tour.withStops(["b"]).stops, ["b", "home"]);
