import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";
import { Animal } from "./base.js";

export class Pet extends Animal {
  owner = "Ann";
}
@Getter
export class Dog extends Pet {
  override name: "Rex" = "Rex" as const;
  breed = "pug";
}

const dog = new Dog();
assert.deepEqual([dog.getId(), dog.getName() satisfies "Rex", dog.getBreed()], [1, "Rex", "pug"]);
// @ts-expect-error Pet has no decorator
assert.equal(dog.getOwner, undefined);
