import assert from "node:assert/strict";
import * as d from "babel-plugin-derive/decorators";
import { Getter as Read, New } from "babel-plugin-derive/decorators";

@Read
@d.Setter
@New()
@d.Fields({})
export class Account {
  id!: number;
  @d.Skip cache = 0;
}

assert.equal(Account.new(1).setId(2).getId() satisfies number, 2);
assert.deepEqual(Account.FIELDS, ["id"]);

// Where a name means something else, it is no use of the import.
const other = { New: 1, Read: 2 };
const twice = (New: number) => New * 2;
assert.equal(twice(other.New) + other.Read, 4);
