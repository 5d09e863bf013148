import assert from "node:assert/strict";
import { New, Value } from "babel-plugin-derive/decorators";

@New
@Value
export class Name {
  first!: string;
  last!: string;

  static new(full: string): Name {
    const [first = "", last = ""] = full.split(" ");
    return Name.withAllArgs(first, last);
  }
  getLast(): string[] {
    return [this.last];
  }
  toString = () => `${this.first} ${this.last}`;
}

const name = Name.new("Ann Lee");
assert.deepEqual([name.getFirst(), name.getLast() satisfies string[], String(name)], ["Ann", ["Lee"], "Ann Lee"]);
