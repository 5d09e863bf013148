import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { type Bike, Car, Dive, type Draft, type Kind, Loose, made, Photo } from "./media.js";
import { Train } from "./train.js";

const day = "1970-01-01T00:00:00.000Z";

@Json
export class Cat {
  readonly is = "cat";
  lives!: number;
}

@Json
export class Dog {
  readonly is = "dog";
  born!: Date;
}

@Json
export class Trip {
  by?: Car | Train | Bike | { type: "foot"; since: Date } | Kind[];
  pet?: Cat | Dog;
  top?: Photo | Dive;
  bill?: { id: number } | { kind: "paid"; id: number; sum: number };
  sent?: Draft | { id: number; at: Date };
  open?: Draft | Record<string, number> | Loose;
  wide?: Record<string, number> | { id: number; at?: Date };
  order?: { a: string } | { b: number } | { a: number; c: Date };
}

for (const data of [
  { by: { type: "car", seats: 4 } },
  { by: { type: "train", wagons: 9 } },
  { by: { type: "bike", bought: day } },
  { by: { type: "foot", since: day } },
  { by: ["car"] },
  { pet: { is: "dog", born: day } },
  { top: { url: "a" } },
  { top: { url: "a", depth: 3 } },
  { bill: { id: 1 } },
  { bill: { kind: "paid", id: 1, sum: 2 } },
  { sent: { id: 1, at: day } },
  { open: { other: 1 } },
  { open: "loose" },
  { wide: { id: 1, more: 2 } },
]) {
  assert.deepEqual(Trip.fromJSON(data).toJSON(), data);
}
assert.deepEqual([{ seats: 1 }, { type: "train", wagons: 1 }].map((by) => Trip.fromJSON({ by }).by?.constructor), [Car, Train]);

// Keys are compared before anything is constructed.
made.length = 0;
assert.ok(Trip.fromJSON({ top: { url: "a", depth: 3 } }).top instanceof Dive);
assert.deepEqual(made, ["Dive"]);

// The first that fits wins, unless a later one that fits declares more. An index signature and a written reader do not.
assert.equal(Trip.fromJSON({ top: { url: "a", depth: "3" } }).top?.constructor, Photo);
assert.deepEqual(Trip.fromJSON({ open: { id: 1, more: 2 } }).open, { id: 1 });
assert.ok(Trip.fromJSON({ open: { id: "1" } }).open instanceof Loose);
assert.deepEqual(Trip.fromJSON({ order: { a: 1, b: 2, c: day } }).order, { b: 2 });

for (const [data, path, message] of [
  [{ by: { type: "train", wagons: "9" } }, ["by", "wagons"], "Expected a finite number."],
  [{ by: { type: "bike" } }, ["by", "bought"], "Required: expected an ISO 8601 date."],
  [{ by: { type: "boat" } }, ["by", "type"], 'Expected "car", "train", "bike" or "foot".'],
  [{ by: ["boat"] }, ["by", 0], 'Expected "car", "train" or "bike".'],
  [{ by: 1 }, ["by"], "Expected Car, Train, Bike, an object or an array."],
  [{ pet: { is: "dog", born: 1 } }, ["pet", "born"], "Expected an ISO 8601 date."],
  [{ top: {} }, ["top"], "Expected Photo or Dive."],
] as const) {
  assert.throws(() => Trip.fromJSON(data), { issues: [{ path, message }] });
}
assert.throws(() => Object.assign(new Trip(), { by: { type: "bike", bought: 1 } }).toJSON(), {
  message: "Cannot write Trip.by as JSON: it holds number, where a Date belongs.",
});
