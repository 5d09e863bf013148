import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";

let next = 0;

@New
export class Ticket {
  @New({ compute: (self: Ticket) => `${self.title} #${self.id}` }) label!: string;
  @New({ default: ++next }) id!: number;
  @New({ default: [] }) notes!: string[];
  @New({ default: () => "called" }) callback!: () => string;
  @New({ arg: true, default: ++next }) priority!: number;
  title!: string;
}

assert.equal(next, 0);
const [first, second] = [Ticket.new(9, "a"), Ticket.new(9, "b")];
assert.deepEqual([first.label, second.label, next], ["a #1", "b #2", 2]);
assert.notEqual(first.notes, second.notes);
assert.equal(first.callback(), "called");
