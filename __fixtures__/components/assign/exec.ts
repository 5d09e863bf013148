import assert from "node:assert/strict";
import { Assign } from "babel-plugin-derive/decorators";

export class Animal {
  legs = 4;
}
export class Dog extends Animal {
  breed = "collie";
}
export class Puppy extends Dog {}

@Assign
export class Home {
  name = "";
  rooms?: number;
  rented: boolean | null = null;
  price = 0n;
  key?: symbol;
  pet?: Animal;
  dog?: Dog;
  site?: URL;
  tags: string[] = [];
  #built = new Date(0);
  readonly street: string = "High Street";
  @Assign({ skip: true }) floors = 1;

  get built(): Date {
    return this.#built;
  }
}

const home = new Home();
home.assign("Rose Cottage") satisfies void;
const key = Symbol("key");
const same: Home = home.impute(3).impute(false).impute(5n).impute(key).impute(["old"]).impute(new Date(7));
assert.equal(same, home);
assert.deepEqual(
  [home.name, home.rooms, home.rented, home.price, home.key, home.tags, home.built.getTime()],
  ["Rose Cottage", 3, false, 5n, key, ["old"], 7],
);
assert.deepEqual([home.street, home.floors], ["High Street", 1]);

// The most specific class wins, although its base is declared first.
const [animal, puppy] = [new Animal(), new Puppy()];
home.impute(animal).impute(puppy);
assert.ok(home.pet === animal && home.dog === puppy);

const before = { ...home };
const known = "Its types are: String, Number, Boolean, BigInt, Symbol, Animal, Dog, URL, Array, Date.";
// @ts-expect-error
assert.throws(() => home.assign(/x/), { name: "TypeError", message: `Home.assign(): no field has the type RegExp. ${known}` });
// @ts-expect-error
assert.throws(() => home.assign(null), /the type null/);
// @ts-expect-error
assert.throws(() => home.assign(undefined), /the type undefined/);
assert.throws(() => home.assign(Object.create(null)), /the type object/);
assert.deepEqual({ ...home }, before);
