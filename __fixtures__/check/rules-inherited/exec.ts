import assert from "node:assert/strict";
import { fromObject, type ExtractError } from "babel-plugin-derive/extract";
import { Builder, Check, Clone, Extract, Setter, With } from "babel-plugin-derive/decorators";
import { calls, Entity, Person } from "./person.js";

@Builder @With @Clone @Setter @Extract
export class Employee extends Person {
  @Check({ minimum: 18 }) override age = 30;
  @Check({ minimum: 0 }) salary = 0;
  @Check second(): void {
    calls.push("Employee");
  }
}

@Builder @With @Setter
export class Guest extends Person {
  override name = "Guest";
}

const at = (...names: string[]) => (error: { issues: { path: string[] }[] }) => {
  assert.deepEqual(error.issues.map(({ path }) => path[0]), names);
  return true;
};

// The rules of the whole chain come first, each once.
assert.throws(() => Employee.builder().id(0).name("").age(17).salary(-1).build(), at("id", "name", "age", "salary"));
assert.throws(() => new Employee().withSalary(-1), at("salary"));
assert.throws(() => Object.assign(new Employee(), { id: 0, salary: -1 }).clone(), at("id", "salary"));
assert.deepEqual([...calls], []);
new Employee().withAge(18);
assert.deepEqual([...calls], ["Entity", "Employee"]);

// A field that is declared again keeps its base's rules, and its base does not get the new ones.
assert.throws(() => new Employee().withAge(121), at("age"));
assert.throws(() => new Employee().setAge(121), at("age"));
assert.throws(() => new Employee().setAge(17), at("age"));
assert.throws(() => new Guest().setName(""), at("name"));
assert.throws(() => new Guest().withName(""), at("name"));
assert.throws(() => new Person().setId(0), at("id"));
assert.equal(new Person().withAge(17).setAge(16).age, 16);
assert.equal(new Entity().withId(0).setId(-1).id, -1);

assert.throws(
  () => Employee.extractSync(fromObject({ id: 0, age: 121, name: [], salary: -1 })),
  ({ issues }: ExtractError) => issues.map(({ field }) => field).join() === "id,age,name,salary",
);
