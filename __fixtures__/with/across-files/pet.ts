import { With } from "babel-plugin-derive/decorators";
import { Animal } from "./animal.js";

export class Tame extends Animal {
  tricks = 0;
}
@With
export class Pet extends Tame {
  owner = "Ann";
}
