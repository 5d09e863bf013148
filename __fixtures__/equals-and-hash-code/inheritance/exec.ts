import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
import { Animal, Tame } from "./base.js";

@EqualsAndHashCode
export class Pet extends Tame {
  constructor(id: number, readonly owner: string) {
    super(id);
  }
}
@EqualsAndHashCode
export class Dog extends Pet {
  constructor(id: number, owner: string, readonly breed: string) {
    super(id, owner);
  }
}

const dog = new Dog(1, "Ann", "pug");
assert.ok(dog.equals(new Dog(1, "Ann", "pug")));
assert.equal(dog.hashCode(), new Dog(1, "Ann", "pug").hashCode());
for (const other of [new Dog(2, "Ann", "pug"), new Dog(1, "Bo", "pug"), new Dog(1, "Ann", "lab")]) {
  assert.ok(!dog.equals(other));
  assert.notEqual(dog.hashCode(), other.hashCode());
}
for (const other of [new Pet(1, "Ann"), new Tame(1), new Animal(1)]) assert.ok(!dog.equals(other) && !other.equals(dog));
assert.ok(new Tame(1).equals(new Tame(1)) && !new Tame(1).equals(new Animal(1)));

@EqualsAndHashCode({ only: ["tag"] })
export class Tagged extends Animal {
  tag = "a";
}
assert.ok(new Tagged(1).equals(new Tagged(2)));

@EqualsAndHashCode
export class Failure extends Error {
  constructor(readonly code: number, message: string) {
    super(message);
  }
}
assert.ok(new Failure(1, "a").equals(new Failure(1, "b")) && !new Failure(1, "a").equals(new Failure(2, "a")));

@EqualsAndHashCode
export class Channel extends EventEmitter {
  topic = "a";
}
assert.ok(new Channel().on("ping", () => {}).equals(new Channel()));
