import { Builder, EqualsAndHashCode, Fields, ToString, Variables, With } from "babel-plugin-derive/decorators";
import { Entity } from "./entity.js";

@Builder
@With
@EqualsAndHashCode
@ToString
@Fields
@Variables
export class Person extends Entity {
  born!: Date;
  constructor(
    id: number,
    readonly name: string,
  ) {
    super(id, "person");
  }
}
