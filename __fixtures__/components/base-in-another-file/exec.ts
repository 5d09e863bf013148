import assert from "node:assert/strict";
import { Assign, ComponentFrom } from "babel-plugin-derive/decorators";
import { Named } from "./named.js";

@Assign
@ComponentFrom
export class Person extends Named {
  age = 0;
}

const person = new Person().impute(30);
assert.equal(person.component(Number) satisfies number, 30);

// Only the fields that this file shows are addressed.
// @ts-expect-error
assert.throws(() => person.assign("Ann"), /Person.assign\(\): no field has the type string/);
assert.equal(person.name, "");
