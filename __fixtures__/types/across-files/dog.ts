import { Builder, Fields, Getter, New, With } from "babel-plugin-derive/decorators";
import { Creature } from "./barrel.js";

@Builder @Fields @Getter @New @With
export class Dog extends Creature<string> {
  breed!: string;
}
