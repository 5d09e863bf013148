import assert from "node:assert/strict";
import { Check, With } from "babel-plugin-derive/decorators";

@With
export class Customer {
  @Check({ minLength: 1 }) name = "Ann";
}

@With
export class Member extends Customer {
  @Check({ minimum: 1 }) rank = 1;
}

// As a minifier does.
for (const Class of [Customer, Member]) Object.defineProperty(Class, "name", { value: "e" });

assert.throws(() => new Customer().withName(""), /Invalid Customer:/);
assert.throws(() => new Member().withName(""), /Invalid Member:/);
