import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Engine {
  static IDLE = Engine.builder().power(0).build();
  power;
}
assert.equal(Engine.IDLE.power, 0);

@Builder({ standalone: true, fields: { make: { arg: true } } })
class Car {
  #vin = "none";
  @Builder({ subform: Engine }) engine;
  @Builder({ each: "extra" }) extras = [];
  @Builder({ each: "price" }) prices = new Map();
  @Builder({ each: "label" }) labels = {};
  @Builder({ each: "spare", subform: Engine }) spares = [];

  constructor(make, doors = 4) {
    this.make = make;
    this.doors = doors;
    this.miles = 0;
  }
  get vin() {
    return this.#vin;
  }
  @Builder static coupe(b) {
    b.doors(2);
  }
}

const built = car("Saab").engine().power(90).end().vin("V1").extra("roof").price("base", 1).label("a", "b")
  .spare((b) => { b.power(1); })
  .build();
assert.deepEqual([built.make, built.doors, built.miles, built.vin, built.engine.power], ["Saab", 4, 0, "V1", 90]);
assert.deepEqual([built.extras, built.prices.get("base"), built.labels], [["roof"], 1, { a: "b" }]);
const copy = built.toBuilder().coupe().miles(5).extra("hook").build();
assert.deepEqual([copy.doors, copy.miles, copy.vin, copy.extras, built.extras], [2, 5, "V1", ["roof", "hook"], ["roof"]]);
assert.equal(copy.spares[0].power, 1);
assert.throws(() => Car.builder().build(), (error) => error.missing.slice().sort().join() === "engine,make");

// Names that every object inherits are not taken for given values.
const nothing = () => ({});
@Builder({ defaults: nothing, standalone: true })
class Inherited {
  @Builder({ arg: true }) valueOf;
}
@Builder({ defaults: nothing, mutate() {} })
class InheritedWithLayout {
  valueOf;
}
assert.throws(() => Inherited.builder({}).build(), { missing: ["valueOf"] });
assert.throws(() => InheritedWithLayout.builder({}).build(), { missing: ["valueOf"] });
assert.equal(inherited(1).valueOf, 1);
