import assert from "node:assert/strict";
import { Builder, Fields, New, With } from "babel-plugin-derive/decorators";
import { Animal } from "./animal.js";
import { zoo } from "./barrel.js";
import * as dogs from "./dog.js";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

@Builder @Fields @New @With
export class Puppy extends dogs.Dog {
  weeks!: number;
  toy!: boolean;
}

@Builder @Fields
export class Cat extends zoo.Animal {
  lives = 9;
}

const puppy = Puppy.builder().weeks(8).id("p").breed("pug").toy(true).chip({ code: "c" }).build();
true satisfies Is<typeof puppy, Puppy>;
assert.equal(puppy.withId("q").with({ breed: "lab", weeks: 9 }).getId() satisfies string, "q");
// @ts-expect-error Dog made the id a string
Puppy.builder().id(1);
// @ts-expect-error id is missing
assert.throws(() => Puppy.builder().weeks(8).breed("pug").toy(true).build(), { missing: ["id"] });
assert.equal(Cat.builder().id(1).build().id satisfies number, 1);

true satisfies Is<typeof Puppy.FIELDS, readonly ["id", "chip", "breed", "weeks", "toy"]>;
true satisfies Is<typeof Cat.FIELDS, readonly ["id", "chip", "lives"]>;
true satisfies Is<typeof Animal.FIELDS, readonly ["id", "chip", ...string[]]>;
assert.deepEqual(Puppy.FIELDS, ["id", "chip", "breed", "weeks", "toy"]);

const made = [Animal.new("a"), dogs.Dog.new("pug"), Puppy.new(8, true)] as const;
true satisfies Is<typeof made, readonly [Animal<string>, dogs.Dog, Puppy]>;
assert.equal(made[2].weeks, 8);
// @ts-expect-error Dog's parameters are not Puppy's
Puppy.new("pug");
