import assert from "node:assert/strict";
import { NoArgsConstructor } from "babel-plugin-derive/decorators";

@NoArgsConstructor({ fields: { name: { default: "nobody" } } })
class Guest {
  visits = 0;
  constructor(name) {
    this.name = name.toUpperCase();
  }
}

assert.deepEqual({ ...Guest.withNoArgs() }, { visits: 0, name: "NOBODY" });
