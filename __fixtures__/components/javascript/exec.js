import assert from "node:assert/strict";
import { ComponentModel } from "babel-plugin-derive/decorators";

class Engine {}

@ComponentModel({ fields: { engine: { type: Engine } } })
class Car {
  name = "";
  doors = 4;
  constructor(engine) {
    this.engine = engine;
  }
}

const car = Car.fromComponents({ name: "Mini", doors: 2, engine: new Engine() });
const spare = new Engine();
assert.equal(car.impute(spare).impute(3).component(Engine), spare);
assert.deepEqual([car.name, car.doors], ["Mini", 3]);
