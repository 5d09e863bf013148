import assert from "node:assert/strict";
import { With } from "babel-plugin-derive/decorators";

@With
export class Animal {
  id = 1;
  kind: string = "animal";
  #chip = "c";
  chip(): string {
    return this.#chip;
  }
}
export class Pet extends Animal {
  owner = "Ann";
}
@With
export class Dog extends Pet {
  override kind: "dog" | "puppy" = "dog";
  breed = "pug";
}

const dog = new Dog().withChip("d").withBreed("lab");
dog.owner = "Bo";
const copy: Dog = dog.withId(2).withKind("puppy");
assert.ok(copy instanceof Dog);
assert.deepEqual([copy.id, copy.kind, copy.chip(), copy.owner, copy.breed], [2, "puppy", "d", "Bo", "lab"]);
assert.deepEqual([dog.with({ id: 3, breed: "x" }).id, dog.with({ chip: "e" }).chip()], [3, "e"]);
assert.throws(() => new Pet().withId(2), /Add @With to Pet/);
assert.throws(() => new Pet().with({ id: 2 }), /Add @With to Pet/);

export class Bird extends Animal {
  @With wings = 2;
}
@With({ rename: "copy" })
export class Fish extends Animal {
  fins = 4;
}
assert.deepEqual([new Bird().withWings(1).with({ id: 2 }).wings, new Fish().copy({ fins: 3 }).with({ id: 2 }).fins], [1, 3]);
