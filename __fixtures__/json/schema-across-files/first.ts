import { Check, Json } from "babel-plugin-derive/decorators";

export enum Role {
  Admin = "admin",
  Guest = "guest",
}

@Json
export class Node {
  @Check({ minimum: 1 }) id!: number;
  next?: Node;
}

@Json
export class Page<Item> {
  items!: Item[];
}
