import assert from "node:assert/strict";
import { AllArgsConstructor, EqualsAndHashCode } from "babel-plugin-derive/decorators";

@AllArgsConstructor
@EqualsAndHashCode
export class Reading {
  value!: number;
  history!: number[];
  byValue!: Map<number, unknown>;
  boxed!: unknown;
  note?: string;
  limit?: number;
  at?: Date;
}

const reading = (n: number, note?: string) =>
  Reading.withAllArgs(n, [n], new Map([[n, n]]), { n }, note, undefined, undefined);

for (const [a, b] of [[NaN, 0 / 0], [0, -0], [Infinity, Infinity], [0.1, 0.1]] as const) {
  assert.ok(reading(a).equals(reading(b)));
  assert.equal(reading(a).hashCode(), reading(b).hashCode());
  assert.equal(reading(a).hashCode(), reading(a).hashCode() | 0);
}
assert.ok(!reading(NaN).equals(reading(0)));
assert.ok(!reading(0).equals(reading(0, "")));
