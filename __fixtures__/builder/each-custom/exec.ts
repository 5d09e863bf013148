import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { List, Map, Set as ImmutableSet } from "immutable";

export class Bag<T> {
  private items: T[] = [];
  add(item: T): void {
    this.items.push(item);
  }
  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}

export class Chain {
  constructor(readonly links: readonly string[] = []) {}
  push(link: string): Chain {
    return new Chain([...this.links, link]);
  }
}

export class Graph {
  edges: string[] = [];
  add(from: string, to: string): this {
    this.edges.push(from + to);
    return this;
  }
}

export class Folder {
  children: Folder[] = [];
  get size(): number {
    return this.children.length;
  }
  add(child: Folder): Folder {
    this.children.push(child);
    return child;
  }
}

function seeded(): Bag<number> {
  const bag = new Bag<number>();
  bag.add(0);
  return bag;
}

@Builder
export class Line {
  text!: string;
}

@Builder
export class Script {
  @Builder({ each: "line", subform: Line }) lines: List<Line> = List();
}

assert.equal(Script.builder().line().text("a").end().line((b) => b.text("b")).build().lines.last()?.text, "b");

@Builder
export class Store {
  @Builder({ each: "item" }) bag = new Bag<number>();
  @Builder({ each: "seed" }) seeds: Bag<number> = seeded();
  @Builder({ each: "link" }) chain = new Chain();
  @Builder({ each: "edge" }) graph = new Graph();
  @Builder({ each: "folder" }) root = new Folder();
  @Builder({ each: "param" }) query = new URLSearchParams();
  @Builder({ each: "step" }) steps: List<string> = List(["start"]);
  @Builder({ each: "price" }) prices: Map<string, number> = Map();
  @Builder({ each: "mark" }) marks = ImmutableSet<string>();
}

const builder = Store.builder().item(1).step("a").price("tea", 2).mark("m").link("x").link("y").edge("a", "b");
const store = builder.seed(1).param("q", "1").folder(new Folder()).folder(new Folder()).build();
const more = builder.item(2).step("b").build();
assert.deepEqual([Array.from(store.bag), Array.from(more.bag), Array.from(store.seeds)], [[1], [1, 2], [0, 1]]);
assert.deepEqual([store.steps.toArray(), more.steps.toArray()], [["start", "a"], ["start", "a", "b"]]);
assert.deepEqual([store.prices.toObject(), store.marks.toArray()], [{ tea: 2 }, ["m"]]);
assert.deepEqual([store.chain.links, store.graph.edges, store.root.size], [["x", "y"], ["ab"], 2]);

const copy = store.toBuilder().item(3).step("c").price("jam", 4).param("r", "2").build();
assert.deepEqual([Array.from(copy.bag), copy.steps.size, copy.prices.size], [[1, 3], 3, 2]);
assert.deepEqual([String(copy.query), String(store.query), Array.from(store.bag)], ["q=1&r=2", "q=1", [1]]);

assert.throws(() => store.toBuilder().edge("b", "c").build(), /Graph that was set whole: it is not iterable/);
assert.throws(() => store.toBuilder().seed(2).build(), /Bag that was set whole: a copy made with add\(\) has other entries/);
assert.deepEqual([store.graph.edges, Array.from(store.seeds)], [["ab"], [0, 1]]);

export function wrongUses(): void {
  // @ts-expect-error: not a number
  builder.item("1");
  // @ts-expect-error: not a string
  builder.step(1);
  // @ts-expect-error: not a number
  builder.price("tea", "2");
}
