import assert from "node:assert/strict";
import { FromComponents } from "babel-plugin-derive/decorators";

@FromComponents
export class Tagged<T> {
  constructor(
    readonly value: T,
    readonly origin: string | undefined = "local",
  ) {}
  count = 1;
  label?: string = "none";
}

const state = ({ value, origin, count, label }: Tagged<unknown>) => [value, origin, count, label];

const fromTuple: Tagged<boolean> = Tagged.fromComponents([false, "remote", 0, ""]);
assert.ok(fromTuple instanceof Tagged);
assert.deepEqual(state(fromTuple), [false, "remote", 0, ""]);

// An optional part that is left out takes its default, and `undefined` clears it.
assert.deepEqual(state(Tagged.fromComponents({ value: null, count: 2 })), [null, "local", 2, "none"]);
assert.deepEqual(state(Tagged.fromComponents([1, undefined, 2, undefined])), [1, undefined, 2, undefined]);

// @ts-expect-error
assert.throws(() => Tagged.fromComponents({ value: 1 }), { name: "TypeError", message: "Tagged.fromComponents() is missing count." });

@FromComponents
export class Inherited {
  valueOf!: () => number;
}
assert.throws(() => Inherited.fromComponents({} as Inherited), /is missing valueOf/);
