import assert from "node:assert/strict";
import { Newtype } from "babel-plugin-derive/decorators";

@Newtype
class Name {
  constructor(text) {
    this.text = text.trim();
  }
}
assert.equal(Name.from(" Ann ").into(), "Ann");

@Newtype
class Tags {
  items = [];
}
assert.deepEqual(Tags.from(new Set(["a"])).asArray(), ["a"]);
assert.equal(Tags.from().length, 0);

@Newtype
class Couple {
  left;
  right;
}
assert.deepEqual(Couple.from(1, "a").asTuple(), [1, "a"]);
assert.throws(() => Couple.from(1), TypeError);
