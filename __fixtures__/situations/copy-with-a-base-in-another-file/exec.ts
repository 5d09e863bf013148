import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, Fields, ToString, Variables, With } from "babel-plugin-derive/decorators";
import { Animal } from "./animal.js";

@Builder
@EqualsAndHashCode
@Fields
@ToString
@Variables
@With
export class Dog extends Animal {
  breed!: string;
}

const dog = Dog.builder().id(1).chip("c").breed("pug").build();
const state = (each: Dog) => [each instanceof Dog, each.id, each.getChip(), each.breed];

assert.deepEqual(state(dog.withBreed("x")), [true, 1, "c", "x"]);
assert.deepEqual(state(dog.withId(2)), [true, 2, "c", "pug"]);
assert.deepEqual(state(dog.with({ id: 3, breed: "y" })), [true, 3, "c", "y"]);
assert.deepEqual(state(dog.toBuilder().chip("d").build()), [true, 1, "d", "pug"]);
assert.ok(dog.equals(dog.withId(1)) && !dog.equals(dog.withChip("d")));
assert.equal(String(dog), 'Dog { id: 1, breed: "pug" }');
assert.deepEqual(Dog.FIELDS, ["id", "chip", "breed"]);
assert.deepEqual(Array.from(dog.variables()), [["Dog.id", "1"], ["Dog.breed", "pug"]]);

class Cat extends Animal {
  lives = 9;
}
assert.throws(() => new Cat().withId(2), /Add @With to Cat/);
assert.throws(() => new Cat().toBuilder(), /Add @Builder to Cat/);
