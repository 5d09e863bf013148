import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Box<T> {
  value!: T;
  @Builder({ each: "spare" }) spares!: T[];

  @Builder static twice<T>(b: Box.FullBuilder<T>, value: T) {
    return b.value(value).spare(value);
  }
  @Builder static unwrap<Item, Out>(b: Box.FullBuilder<Item>, value: Item, change: (value: Item) => Out) {
    return [value, change(b.value(value).build().value)] as const;
  }
}

@Builder
export class Shelf<K extends string, V = number> {
  @Builder({ subform: Box }) top!: Box<V>;
  @Builder({ subform: true, each: "slot" }) slots!: Map<K, Box<V>>;
}

@Builder
export class Crate extends Box<string> {
  weight!: number;
}

const box: Box<number> = Box.builder<number>().value(1).spare(2).build();
const inferred: Box<string> = Box.builder({ value: "a" }).build();
assert.deepEqual([box.toBuilder().spare(3).build().spares, inferred.value], [[2, 3], "a"]);
assert.deepEqual(Box.builder<number>().twice(4).build().spares satisfies number[], [4]);
assert.deepEqual(Box.builder<number>().unwrap(1, (n) => `${n}`) satisfies readonly [number, string], [1, "1"]);

const shelf: Shelf<"a" | "b"> = Shelf.builder<"a" | "b">().top().value(1).end().slot("a", (b) => b.twice(2)).build();
assert.deepEqual([shelf.top.value, shelf.slots.get("a")?.value], [1, 2]);
assert.equal(Crate.builder().twice("x").weight(1).build().value satisfies string, "x");

export function wrap<T>(value: T): Box<T> {
  return Box.builder<T>().value(value).build();
}
export function shelve<V>(value: V): Shelf<string, V> {
  return Shelf.builder<string, V>().top((b) => b.value(value)).build();
}
assert.equal(shelve(wrap(1)).top.value.value, 1);

export function wrongUses(): void {
  // @ts-expect-error: not a number
  Box.builder<number>().value("1");
  // @ts-expect-error: not a number
  Box.builder<number>().twice("1");
  // @ts-expect-error: not a number
  Shelf.builder<"a">().top().value("1");
  // @ts-expect-error: no such key
  Shelf.builder<"a">().slot("c");
  // @ts-expect-error: value is missing
  Shelf.builder<"a">().top().end();
  // @ts-expect-error: not a string
  Crate.builder().spare(1);
  // @ts-expect-error: outside the bound
  Shelf.builder<number>();
}
