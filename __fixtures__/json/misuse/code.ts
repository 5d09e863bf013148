import { Enum, Json } from "babel-plugin-derive/decorators";

@Json({ tag: "kind", unknownKeys: "strict" })
export class User {
  @Json({ alias: ["name"] }) login!: string;
  name!: string;
  @Json({ codec: { from: String } }) id!: symbol;
  @Json({ rename: "pin" }) #pin = 1;
  constructor(@Json({ skip: true }) readonly key: string) {}
}

@Enum
@Json
export abstract class Shape {}
export class Circle extends Shape {
  type = "round";
}

@Json
export class Tags extends Set<string> {}

class Entity {
  constructor(readonly id: number) {}
}
@Json
export class Post extends Entity {}
