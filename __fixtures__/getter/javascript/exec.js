import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter({ predicates: true })
class Lamp {
  #watts = 40;
  constructor(room) {
    this._room = room;
    this.lit = false;
  }
}

const lamp = new Lamp("hall");
assert.deepEqual([lamp.getWatts(), lamp.getRoom(), lamp.isLit()], [40, "hall", false]);
