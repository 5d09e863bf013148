import { Builder, EqualsAndHashCode, Fields, ToString, Variables, With } from "babel-plugin-derive/decorators";
import { Person } from "./person.js";

@Builder
@With
@EqualsAndHashCode
@ToString
@Fields
@Variables
export class Employee extends Person {
  #salary = 10;
  salary(): number {
    return this.#salary;
  }
}
