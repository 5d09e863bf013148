import { Json } from "babel-plugin-derive/decorators";
import { Entity } from "./entity.js";

@Json
export class Person extends Entity {
  friends: Person[] = [];
  constructor(readonly name: string, key: number) {
    super(key);
  }
}
