import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, EqualsAndHashCode, Fields, ToString, Variables, With } from "babel-plugin-derive/decorators";

@Builder
@EqualsAndHashCode
@Fields
@ToString
@Variables
@With
export class Animal {
  id!: number;
}

@AllArgsConstructor
@Builder
@EqualsAndHashCode
@Fields
@ToString
@Variables
@With
export class Dog extends Animal {
  breed!: string;
}

const dog = Dog.builder().breed("pug").id(1).build();
assert.deepEqual(Dog.FIELDS, ["id", "breed"]);
assert.equal(String(dog), 'Dog { id: 1, breed: "pug" }');
assert.deepEqual(Array.from(dog.variables()), [["Dog.id", "1"], ["Dog.breed", "pug"]]);
assert.ok(dog.equals(Dog.withAllArgs(1, "pug")));
assert.ok(!dog.equals(dog.withId(2)));
assert.ok(!Animal.builder().id(1).build().equals(dog));
