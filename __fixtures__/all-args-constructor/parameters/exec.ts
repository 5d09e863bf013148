import assert from "node:assert/strict";
import { AllArgsConstructor } from "babel-plugin-derive/decorators";

@AllArgsConstructor
export class Entry<K, V = string> {
  key!: K;
  #value!: V;
  hits = 5;
  note?: string;
  @AllArgsConstructor({ skip: true }) stale = false;
  value(): V {
    return this.#value;
  }
}

const entry: Entry<number, boolean> = Entry.withAllArgs(1, true as boolean, 0, "new");
assert.deepEqual([entry.key, entry.value(), entry.hits, entry.note, entry.stale], [1, true, 0, "new", false]);
// @ts-expect-error every field is a parameter, optional or not
assert.equal(Entry.withAllArgs(1, true).hits, 5);

@AllArgsConstructor({ rename: "of", only: ["at", "level"] })
export class Event {
  @AllArgsConstructor({ into: (text: string) => new Date(text) }) at!: Date;
  seen = false;
  constructor(readonly level: string | undefined = "info") {}
}

assert.equal(Event.of("1970-01-01T00:00:01Z", "warn").at.getTime(), 1000);
assert.equal(Event.of("1970-01-01", "warn").level, "warn");
assert.equal(Event.of("1970-01-01", undefined).level, undefined);

export abstract class Shape {
  constructor(readonly id: number) {}
}
@AllArgsConstructor
export class Square extends Shape {
  constructor(readonly side: number, id: number) {
    super(id);
  }
}
const square = Square.withAllArgs(1, 20);
assert.deepEqual([square.id, square.side], [1, 20]);
