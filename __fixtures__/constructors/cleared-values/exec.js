import assert from "node:assert/strict";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";
import { Ticket } from "./base.js";

const copiesOf = (value) => [value.withStep(2), value.toBuilder().step(2).build(), value.clone()];

// A default does not come back in a copy.
@Builder @With @Clone
class Timer {
  step = 1;
  delay = 100;
  constructor(limit = 5) {
    this.limit = limit;
  }
  stop() {
    this.delay = this.limit = undefined;
  }
}

const timer = Timer.builder().build();
assert.deepEqual([timer.delay, timer.limit, timer.withLimit(6).limit], [100, 5, 6]);
timer.stop();
for (const copy of copiesOf(timer)) assert.deepEqual([copy.delay, copy.limit], [undefined, undefined]);

// Nor does what a subclass's constructor has given an optional field of its base.
@Builder @With @Clone
class Urgent extends Ticket {
  constructor() {
    super();
    this.note = "now";
  }
}

const urgent = Urgent.builder().build();
assert.deepEqual([urgent.note, Urgent.builder().note("soon").build().note], ["now", "soon"]);
urgent.note = undefined;
for (const copy of copiesOf(urgent)) assert.equal(copy.note, undefined);
