import assert from "node:assert/strict";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";

const COUNT = Symbol("count");
const LOG = Symbol("log");
const READ = Symbol("read");

const copiesOf = (value) => [value.withStep(2), value.toBuilder().build(), value.clone()];

@Builder @With @Clone
class Counter {
  constructor() {
    this.step = 1;
    this[COUNT] = 0;
    this[READ] = () => this.step;
  }
  tick() {
    this[COUNT]++;
    this[LOG] = ["tick"];
    this[Symbol.for("last")] = 5;
  }
}

const counter = new Counter();
for (const copy of copiesOf(counter)) assert.equal(LOG in copy, false);
counter.tick();
for (const copy of copiesOf(counter)) {
  assert.deepEqual([copy[COUNT], copy[LOG], copy[Symbol.for("last")]], [1, ["tick"], 5]);
  assert.equal(copy[READ](), copy.step);
}
assert.notEqual(counter.clone()[LOG], counter[LOG]);

// On a base that is only known at run time.
class Plain {
  [COUNT] = 0;
  [LOG] = [];
}
@Builder @With @Clone
class Ticker extends [Plain][0] {
  step = 1;
}
const ticker = new Ticker();
ticker[COUNT]++;
ticker[LOG].push("tick");
// The earlier instance must not make a copy overlook what only this one has.
copiesOf(new Ticker());
Object.defineProperty(ticker, "hidden", { value: 1 });
for (const copy of copiesOf(ticker)) {
  assert.deepEqual([copy[COUNT], copy[LOG]], [1, ["tick"]]);
  assert.notEqual(copy[LOG], ticker[LOG]);
  assert.deepEqual([copy.hidden, Object.keys(copy)], [1, ["step"]]);
}

@Builder @With @Clone
class Frozen {
  constructor(step) {
    this.step = step;
    this[LOG] = [];
    Object.freeze(this);
  }
}
for (const copy of copiesOf(new Frozen(1))) assert.deepEqual(copy[LOG], []);
