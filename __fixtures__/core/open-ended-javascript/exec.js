import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, Fields, With } from "babel-plugin-derive/decorators";

@Fields @EqualsAndHashCode
class Pair {
  constructor(left, right) {
    (this.left = left), (this.right = right);
  }
}

assert.deepEqual(Pair.FIELDS, ["left", "right"]);
assert.ok(!new Pair(1, 2).equals(new Pair(1, 3)));

@Builder @With
class Settings {
  constructor(overrides = {}) {
    this.name = "default";
    Object.assign(this, overrides);
  }
}

const settings = new Settings({ retries: 2 });
assert.deepEqual({ ...settings.withName("a") }, { name: "a", retries: 2 });
assert.deepEqual({ ...settings.toBuilder().name("b").build() }, { name: "b", retries: 2 });
assert.deepEqual({ ...Settings.builder().build() }, { name: "default" });
