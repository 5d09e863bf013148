import { Builder, EqualsAndHashCode, Fields, Getter, ToString, Variables, With } from "babel-plugin-derive/decorators";

@Builder
@EqualsAndHashCode
@Fields
@Getter
@ToString
@Variables
@With
export class Animal {
  id!: number;
  #chip = "";
}
