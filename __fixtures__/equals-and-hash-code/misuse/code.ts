import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode({ only: ["nmae"] })
export class User {
  name = "";
}

@EqualsAndHashCode
export class Filter {
  equals = "";
}

export class Order {
  @EqualsAndHashCode id = 1;
}
