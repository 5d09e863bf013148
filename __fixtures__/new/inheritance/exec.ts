import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";
import { Entity } from "./base.js";

@New
export class Animal {
  name!: string;
}
export class Pet extends Animal {
  owner!: string;
}
@New
export class Dog extends Pet {
  declare name: "Rex" | "Fido";
  breed!: string;
}

const dog: Dog = Dog.new("Rex", "Ann", "pug");
assert.deepEqual([dog.name, dog.owner, dog.breed], ["Rex", "Ann", "pug"]);
assert.equal(Pet.new("Tom").constructor, Animal);

@New
export class Order extends Entity {
  total!: number;
  constructor(id: number) {
    super(id);
  }
}
const order: Order = Order.new(7, 30);
assert.deepEqual([order.id, order.total], [7, 30]);

@New
export class HttpError extends Error {
  constructor(readonly status: number, message: string) {
    super(message);
  }
}
const error: HttpError = HttpError.new(404, "gone");
assert.deepEqual([error.status, error.message, error instanceof Error], [404, "gone", true]);
