import assert from "node:assert/strict";
import { With } from "babel-plugin-derive/decorators";
import { Tame, Pet } from "./pet.js";

@With
export class Dog extends Pet {
  override kind: string = "dog";
  override name = "Rex";
  breed = "pug";
}

const dog = new Dog(1).withChip("d").withOwner("Bo").withBreed("lab");
dog.tricks = 3;
const copy: Dog = dog.withId(2).withKind("puppy");
assert.ok(copy instanceof Dog);
assert.deepEqual([copy.id, copy.kind, copy.chip(), copy.tricks, copy.owner, copy.breed], [2, "puppy", "d", 3, "Bo", "lab"]);
const several = dog.with({ id: 3, chip: "e", owner: "Cy", breed: "x" });
assert.deepEqual([several.id, several.chip(), several.owner, several.breed, dog.id], [3, "e", "Cy", "x", 1]);
// @ts-expect-error id is a number
() => dog.with({ id: "3" });
assert.throws(() => new Tame(1).withId(2), /Add @With to Tame/);

@With({ only: ["lives"] })
export class Cat extends Pet {
  override owner = "nobody";
  override name = "Tom";
  lives = 9;
}
assert.equal(new Cat(1).withOwner("Bo").withLives(8).owner, "Bo");
assert.equal(new Cat(1).withName(" Kit ").name, "Kit");
