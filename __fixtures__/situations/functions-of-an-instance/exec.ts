import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, With } from "babel-plugin-derive/decorators";
import { Ticker } from "./ticker.js";

const wrap = <Result>(run: () => Result) => (): Result => run();

@Builder @With @EqualsAndHashCode
export class Counter {
  n = 0;
  read: () => number;
  peek: () => number = () => this.n;
  bump = wrap(() => ++this.n);
  constructor() {
    const current = () => this.n;
    this.read = wrap(current);
  }
}

const counter = new Counter();
for (const copy of [counter.withN(5), counter.toBuilder().n(5).build()]) {
  assert.deepEqual([copy.read(), copy.peek(), copy.bump(), copy.n, counter.n], [5, 5, 6, 6, 0]);
}

for (const copy of [counter.with({}), counter.toBuilder().build()]) {
  assert.deepEqual([copy.equals(counter), copy.hashCode()], [true, counter.hashCode()]);
}

// What a caller puts there is data, even if it has the same source text.
const other = wrap(() => 42);
for (const given of [counter.withBump(other), Counter.builder().bump(other).build(), Object.assign(new Counter(), { bump: other })]) {
  assert.deepEqual([given.withN(1).bump, given.toBuilder().build().bump], [other, other]);
  assert.deepEqual([given.equals(counter), given.equals(given.with({}))], [false, true]);
}
assert.equal(new Counter().withPeek(counter.peek).withN(3).peek(), 0);

@Builder @With
export class Fallback {
  n = 0;
  read: () => number;
  constructor(init: { read?: () => number }) {
    this.read = init.read ?? (() => this.n);
  }
}
assert.deepEqual([new Fallback({}).withN(2).read(), new Fallback({}).toBuilder().n(3).build().read()], [2, 3]);
assert.equal(new Fallback({ read: other }).withN(2).read(), 42);

@Builder @With @EqualsAndHashCode
export class Assigning extends Ticker {
  constructor() {
    super();
    this.onTick = () => this.n;
  }
}

@Builder @With @EqualsAndHashCode
export class Passing extends Ticker {
  constructor() {
    super(() => this.n);
  }
}

for (const ticker of [new Assigning(), new Passing()]) {
  assert.deepEqual([ticker.withN(4).onTick!(), ticker.toBuilder().n(5).build().onTick!()], [4, 5]);
  assert.equal(ticker.withOnTick(other).withN(1).onTick, other);
  assert.deepEqual([ticker.with({}).equals(ticker), ticker.withOnTick(other).equals(ticker)], [true, false]);
}

// The copy's own function wraps the same callback.
@Builder @With
export class Watched {
  n = 1;
  report: (n?: number) => number;
  constructor(report: (n?: number) => number) {
    this.report = () => report(this.n);
  }
}
const watched = new Watched((n) => n! * 10);
assert.deepEqual([watched.withN(2).report(), watched.toBuilder().n(3).build().report()], [20, 30]);
