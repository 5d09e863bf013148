import assert from "node:assert/strict";
import { NoArgsConstructor } from "babel-plugin-derive/decorators";

export type Count = number;
export type Pair<T> = [T, T];

@NoArgsConstructor
export class Inner {
  depth!: Count;
}

@NoArgsConstructor
export class Zeros {
  text!: string;
  count!: Count;
  big!: bigint;
  flag!: boolean;
  list!: readonly string[];
  set!: Set<string>;
  map!: ReadonlyMap<string, number>;
  record!: Record<string, number>;
  tuple!: [string, Pair<Count>, boolean[]];
  literal!: 0 | 1;
  optional?: Date;
  nullable!: Date | null;
  inner!: Inner;
}

const zeros = Zeros.withNoArgs();
assert.deepEqual(
  [zeros.text, zeros.count, zeros.big, zeros.flag, zeros.list, zeros.set, zeros.map, zeros.record],
  ["", 0, 0n, false, [], new Set(), new Map(), {}],
);
assert.deepEqual([zeros.tuple, zeros.literal, zeros.optional, zeros.nullable], [["", [0, 0], []], 0, undefined, null]);
assert.ok(zeros.inner instanceof Inner && zeros.inner.depth === 0);
assert.notEqual(zeros.set, Zeros.withNoArgs().set);
