// needs: standard decorators
import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ standalone: true })
class Tree {
  @Builder({ arg: true }) label!: string;
  @Builder({ subform: true, each: "child" }) children!: Tree[];
  @Builder({ default: 1 }) #weight!: number;

  @Builder static heavy(b: Tree.FullBuilder) {
    return b.weight(10);
  }
  total(): number {
    return this.children.reduce((sum, child) => sum + child.total(), this.#weight);
  }
}

assert.equal(Tree.builder().label("a").child((b) => b.label("b").heavy()).build().total(), 11);
