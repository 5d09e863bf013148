import assert from "node:assert/strict";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
import { Child } from "./child.js";

@EqualsAndHashCode
export class Parent {
  children = new Set<Child>();
}

function family(...names: string[]): Parent {
  const parent = new Parent();
  for (const name of names) parent.children.add(new Child(parent, name));
  return parent;
}

assert.ok(family("a", "b").equals(family("b", "a")));
assert.equal(family("a", "b").hashCode(), family("b", "a").hashCode());
assert.ok(!family("a", "b").equals(family("a", "c")));
assert.notEqual(family("a", "b").hashCode(), family("a", "c").hashCode());
