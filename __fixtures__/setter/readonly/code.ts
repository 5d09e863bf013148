import { Setter } from "babel-plugin-derive/decorators";

export class User {
  @Setter readonly id = 1;
}

@Setter({ only: ["id"] })
export class Order {
  constructor(readonly id: number) {}
}
