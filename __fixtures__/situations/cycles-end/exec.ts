import assert from "node:assert/strict";
import { EqualsAndHashCode, ToString } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
@ToString
export class Parent {
  children: Child[] = [];
  byName = new Map<string, unknown>();
}

@EqualsAndHashCode
@ToString
export class Child {
  constructor(
    readonly name: string,
    readonly parent: Parent,
  ) {}
}

function family(name: string): Parent {
  const parent = new Parent();
  parent.children.push(new Child(name, parent));
  const loop: Record<string, unknown> = { parent };
  loop.loop = loop;
  parent.byName.set("loop", loop);
  return parent;
}

assert.ok(family("a").equals(family("a")));
assert.ok(!family("a").equals(family("b")));
assert.ok(family("a").children[0]!.equals(family("a").children[0]));
assert.equal(family("a").hashCode(), family("a").hashCode());
assert.match(String(family("a")), /^Parent \{ children: \[Child \{ name: "a", parent: \[Circular\] \}\], /);

// Seen twice is not a cycle.
const twice = new Parent();
const child = new Child("a", new Parent());
twice.children.push(child, child);
assert.doesNotMatch(String(twice), /Circular/);
