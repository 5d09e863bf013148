import assert from "node:assert/strict";
import { NoArgsConstructor } from "babel-plugin-derive/decorators";

export type Id = number;

@NoArgsConstructor({ rename: "empty" })
export class Point {
  constructor(readonly x: number, readonly y = 7) {}
}

@NoArgsConstructor
export class Zeros<T> {
  text!: string;
  id!: Id;
  big!: bigint;
  flag!: boolean;
  list!: T[];
  set!: ReadonlySet<string>;
  map!: Map<string, T>;
  record!: Record<string, number>;
  pair!: [number, string];
  optional?: Date;
  nullable!: Date | null;
  point!: Point;
  kept = 5;
  #count!: number;
  @NoArgsConstructor({ default: new Date(0) }) since!: Date;
  @NoArgsConstructor({ skip: true }) later!: URL;
  count(): number {
    return this.#count;
  }
}

const zeros: Zeros<string> = Zeros.withNoArgs<string>();
assert.deepEqual([zeros.text, zeros.id, zeros.big, zeros.flag, zeros.count()], ["", 0, BigInt(0), false, 0]);
assert.deepEqual([zeros.list, zeros.set, zeros.map, zeros.record, zeros.pair], [[], new Set(), new Map(), {}, [0, ""]]);
assert.deepEqual([zeros.optional, zeros.nullable, zeros.kept, zeros.later], [undefined, null, 5, undefined]);
assert.deepEqual(zeros.point, new Point(0, 7));
assert.deepEqual(zeros.since, new Date(0));

const second = Zeros.withNoArgs();
for (const key of ["list", "set", "map", "record", "pair", "point", "since"] as const) assert.notEqual(second[key], zeros[key]);
// @ts-expect-error it takes nothing
() => Point.empty(1);

@NoArgsConstructor({ rename: "empty" })
export class Pixel extends Point {
  color!: string;
}
const pixel: Pixel = Pixel.empty();
assert.deepEqual([pixel.x, pixel.y, pixel.color], [0, 7, ""]);
