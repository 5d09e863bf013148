import { Builder, Enum } from "babel-plugin-derive/decorators";
import type { Address } from "./address.js";

interface Settings {}
class Plain {}
@Enum abstract class Shape {}
@Builder abstract class Animal {}

@Builder
class Person {
  @Builder({ subform: true }) address!: Address;
  @Builder({ subform: Address }) work!: object;
  @Builder({ subform: true }) settings!: Settings;
  @Builder({ subform: true }) age!: number;
  @Builder({ subform: true }) untyped;
  @Builder({ subform: true }) plain!: Plain;
  @Builder({ subform: true }) born!: Date;
  @Builder({ subform: true }) shape!: Shape;
  @Builder({ subform: true }) pet!: Animal;
  @Builder({ subform: true, each: "nickname" }) nicknames!: string[];
}
