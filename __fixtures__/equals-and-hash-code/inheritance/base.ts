import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
export class Animal {
  #id: number;
  constructor(id: number) {
    this.#id = id;
  }
}
export class Tame extends Animal {
  tricks = Math.random();
}
