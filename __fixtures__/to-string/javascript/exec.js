import assert from "node:assert/strict";
import { ToString } from "babel-plugin-derive/decorators";

@ToString
class Setting {
  value = 0;
  constructor(name) {
    this.name = name;
  }
}

assert.equal(String(Object.assign(new Setting("a"), { value: ["b"] })), 'Setting { value: ["b"], name: "a" }');
