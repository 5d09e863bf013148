import assert from "node:assert/strict";
import { ComponentModel } from "babel-plugin-derive/decorators";

@ComponentModel
export class Named {
  name!: string;
}

@ComponentModel
export class Person extends Named {
  age!: number;
}

const person: Person = Person.fromComponents(["Ann", 30]);
assert.equal(person.impute("Bob").impute(31).component(Number) satisfies number, 31);
assert.equal(person.component(String), "Bob");
person.componentsAssign({ name: "Cy", age: 5 });
assert.deepEqual([person.name, person.age], ["Cy", 5]);
person.assignAs(Number, "6");
assert.equal(person.age, 6);
// @ts-expect-error
assert.throws(() => Named.fromComponents(["Ann"]).assign(1), TypeError);
