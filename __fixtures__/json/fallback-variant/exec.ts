import assert from "node:assert/strict";
import { Enum, Json, Variant } from "babel-plugin-derive/decorators";
import { Book } from "./book.js";

@Enum
@Json
export abstract class Event {}
export class Paid extends Event {
  sum!: number;
}
@Variant({ fallback: true })
export class Other extends Event {
  id?: string;
}

const other = Event.fromJSON({ type: "Refunded", id: "e1", sum: 3 });
assert.deepEqual([other instanceof Other, other.toJSON()], [true, { type: "Other", id: "e1" }]);
// A known tag with bad data, and no tag at all, are still issues.
assert.throws(() => Event.fromJSON({ type: "Paid" }), /sum: Required/);
assert.throws(() => Event.fromJSON({}), /type: Required/);
assert.throws(() => Event.fromJSON({ type: 1 }), /type: Expected/);

@Enum
@Json
export class Color {
  static readonly Red = new Color();
  @Variant({ fallback: true }) static readonly Unknown = new Color();
}
assert.equal(Color.fromJSON("Red"), Color.Red);
assert.equal(Color.fromJSON("Teal"), Color.Unknown);
assert.equal(Color.tryFromJSON(1).ok, false);

// An enum knows no variant in another file, so it would lose the tag and its own fields.
assert.throws(() => new Book().toJSON(), /union/);
