import { Json } from "babel-plugin-derive/decorators";

export interface Node {
  name: string;
  parent?: Node;
}
export const Node = Json.of<Node>();
