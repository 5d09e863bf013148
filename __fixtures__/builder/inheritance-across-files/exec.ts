import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { Animal, Entity, log, Loose } from "./bases.js";

@Builder({
  storage: { puppy: false },
  mutate: (draft: { age?: number; puppy: boolean; shout: boolean; breed?: string }) => {
    log.push("mutate Dog");
    if (draft.puppy) draft.age = 0;
    if (draft.shout) draft.breed = draft.breed?.toUpperCase();
  },
  validate: () => void log.push("validate Dog"),
  defaults: () => ({ home: "kennel" }),
})
export class Dog extends Animal {
  breed!: string;
  age = 1;

  @Builder static tracked(b: Dog.FullBuilder) {
    return b.chip(9);
  }
}

const dog: Dog = Dog.builder().trick("sit").breed("pug").id(1).shout(true).puppy(true).name("rex").tracked().build();
assert.ok(dog instanceof Dog);
assert.deepEqual([dog.id, dog.name, dog.legs, dog.home, dog.breed, dog.age], [1, "REX", 4, "kennel", "PUG", 0]);
assert.deepEqual(log, ["mutate Animal", "mutate Dog", "validate Animal", "validate Dog"]);
assert.equal(Animal.builder().id(1).name("cat").home("flat").build() satisfies string, "cat");

const copy: Dog = dog.toBuilder().trick("roll").collar().colour("red").end().age(2).build();
assert.deepEqual([copy.tricks, dog.tricks, copy.chipNumber(), copy.collar?.colour], [["sit", "roll"], ["sit"], 9, "red"]);
assert.equal(Dog.builder({ id: 2, breed: "lab" }).stray().build().chipNumber(), -1);
assert.throws(() => dog.toBuilder().legs(-1).build(), RangeError);
assert.throws(
  // @ts-expect-error: an inherited field is missing
  () => Dog.builder().id(1).breed("pug").build(),
  { message: "Cannot build Dog: missing name." },
);
// @ts-expect-error: its own field is missing
assert.throws(() => Dog.builder().id(1).stray().build(), { missing: ["breed"] });
// @ts-expect-error: private in the base
Dog.builder().chip(1);

@Builder({ end: (guide: Guide): [Guide] => [guide] })
export class Guide extends Dog {
  handler!: string;
  constructor() {
    super(99);
  }
}

const [built] = Guide.builder().name("a").breed("b").handler("c").build();
assert.deepEqual([built.id, built.handler, built.toBuilder().build()[0].id], [99, "c", 99]);

@Builder
export class Stray extends Animal {
  constructor(id = -1) {
    super(id);
  }
}

assert.deepEqual([Stray.builder().stray().home("").build().id, Stray.builder().stray().home("").id(2).build().id], [-1, 2]);

@Builder
export class Row extends Entity<number> {
  cells = 0;
}

const keyed = Row.builder().withKey(1);
assert.deepEqual([keyed.cells(2).withKey(3).build().key, keyed.build().cells, keyed.build().key], [3, 0, 1]);
// @ts-expect-error: not a number
Row.builder().withKey("1");
// @ts-expect-error: key is missing
assert.throws(() => Row.builder().build(), { missing: ["key"] });

@Builder({ template: "with{Name}" })
export class Singleton extends Entity<string> {
  override key = "only";
}

assert.deepEqual([Singleton.builder().build().key, Singleton.builder().withKey("a").build().key], ["only", "a"]);

@Builder
export class Strict extends Loose {
  second!: string;
}

assert.throws(() => Strict.builder().second("b").build(), { missing: ["first"] });
assert.ok(Strict.builder().second("b").finishWith("a") instanceof Strict);
// @ts-expect-error: only the fields of Loose are unchecked
assert.throws(() => Strict.builder().first("a").build(), { missing: ["second"] });

@Builder
export class Walk {
  @Builder({ subform: true }) dog!: Dog;
}

assert.equal(Walk.builder().dog().id(1).stray().breed("mix").end().build().dog.name, "stray");
// @ts-expect-error: inherited fields are missing
assert.throws(() => Walk.builder().dog((b) => b.breed("mix")), /Cannot build Dog/);
