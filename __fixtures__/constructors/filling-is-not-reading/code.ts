import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Stack {
  items = [1];
  top?: number;
  @Builder({ each: "name" }) names: string[] = [];
  absent!: number[];
  constructor() {
    this.top = this.items.pop();
    this.names.push("first");
    this.absent.push(1);
  }
}
