import assert from "node:assert/strict";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
class Setting {
  value = 0;
  constructor(name) {
    this.name = name;
  }
}

// An initializer says nothing about what the field holds later.
const holding = (value) => Object.assign(new Setting("a"), { value });
assert.ok(holding([1]).equals(holding([1])));
assert.equal(holding([1]).hashCode(), holding([1]).hashCode());
assert.ok(!holding([1]).equals(holding([2])));
assert.ok(!new Setting("a").equals(new Setting("b")));
