import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Ord } from "babel-plugin-derive/decorators";
import { Entry, Plain } from "./entry.js";
import { Payment } from "./payment.js";

@Ord
export class Refund extends Payment {
  constructor(day: number, cents: number, readonly reason: string) {
    super(day, cents);
  }
}

@Ord
export class Note extends Entry {
  constructor(day: number, readonly text: string) {
    super(day);
  }
}

@Ord
export class Reply extends Note {
  constructor(day: number, text: string, readonly votes: number) {
    super(day, text);
  }
}

// Shared fields first; then a base before its subclasses, and those by name.
const entries: Entry[] = [
  new Refund(0, 9, "z"),
  new Entry(1),
  new Note(1, "a"),
  new Reply(1, "a", 1),
  new Reply(1, "a", 2),
  new Note(1, "b"),
  new Refund(1, 4, "z"),
  new Payment(1, 5),
  new Refund(1, 5, "a"),
  new Refund(1, 5, "b"),
  new Plain(2),
];
entries.forEach((a, left) => entries.forEach((b, right) => assert.equal(Entry.compare(a, b), Math.sign(left - right))));
assert.equal(new Plain(1).compareTo(new Entry(1)), 0);
assert.equal(Refund.compare(new Refund(1, 5, "b"), new Refund(1, 5, "a")), 1);

@Ord({ only: ["rank"] })
export class Ranked extends Entry {
  rank = 0;
}
assert.equal(new Ranked(1).compareTo(new Ranked(2)), 0);

@Ord
export class Job extends EventEmitter {
  constructor(readonly id: number) {
    super();
  }
}
assert.equal(new Job(1).compareTo(new Job(2)), -1);
