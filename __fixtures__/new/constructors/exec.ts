import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";

@New
export class Line {
  total = this.quantity * 2;
  note!: string;
  constructor(readonly quantity: number) {}
}
const line = Line.new("gift", 4);
assert.deepEqual([line.quantity, line.total, line.note], [4, 8, "gift"]);

@New
export class Email {
  readonly address: string;
  readonly domain: string;
  constructor(address: string) {
    if (!address.includes("@")) throw new RangeError("no address");
    this.address = address.toLowerCase();
    this.domain = this.address.split("@")[1];
    Object.freeze(this);
  }
}
const email = Email.new("Ann@Example.com");
assert.deepEqual([email.address, email.domain], ["ann@example.com", "example.com"]);
assert.ok(Object.isFrozen(email));
assert.throws(() => Email.new("Ann"), RangeError);
