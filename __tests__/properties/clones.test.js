const fc = require("fast-check");
const { load } = require("../support/load.js");

const { Cell, Link, Frozen } = load({
  "cell.ts": `import { Clone, EqualsAndHashCode } from "babel-plugin-derive/decorators";
    @Clone @EqualsAndHashCode export class Cell {
      #held: unknown;
      get held() { return this.#held; }
      set held(value) { this.#held = value; }
      constructor(public given: unknown) {}
    }`,
  "main.ts": `import { Clone, EqualsAndHashCode } from "babel-plugin-derive/decorators";
    import { Cell } from "./cell.js";
    export { Cell };
    @Clone @EqualsAndHashCode export class Link extends Cell {
      next: unknown;
      constructor(init: { first?: unknown; next?: unknown }) { super(init.first); this.next = init.next; }
    }
    @Clone @EqualsAndHashCode export class Frozen {
      constructor(readonly items: unknown[]) { Object.freeze(this); }
    }`,
});

/** For each kind of object: an empty one, how to point it at two others, and what it points at. */
const KINDS = [
  [() => [], (node, a, b) => node.push(a, b), (node) => node],
  [() => ({}), (node, a, b) => Object.assign(node, { a, b }), Object.values],
  [() => new Map(), (node, a, b) => node.set("a", a).set("b", b), (node) => [...node.values()]],
  [() => new Set(), (node, a) => node.add(a), (node) => [...node]],
  [() => new Date(5), () => {}, () => []],
  [() => new Uint8Array([1]), () => {}, () => []],
  [
    () => new Cell(),
    (node, given, held) => Object.assign(node, { given, held }),
    (node) => [node.given, node.held],
  ],
  [
    () => new Link({}),
    (node, given, next) => Object.assign(node, { given, next }),
    (node) => [node.given, node.next],
  ],
  [() => new Frozen([]), (node, a) => node.items.push(a), (node) => [node.items]],
];

const graphs = fc
  .array(fc.tuple(fc.nat(KINDS.length - 1), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 120,
    size: "max",
  })
  .map((plan) => {
    const nodes = plan.map(([kind]) => KINDS[kind][0]());
    plan.forEach(([kind, ...targets], index) =>
      KINDS[kind][1](nodes[index], ...targets.map((at) => nodes[at % nodes.length])),
    );
    return new Cell(nodes);
  });

const childrenOf = (node) => KINDS.find(([make]) => make().constructor === node.constructor)[2](node);

/** Walks both graphs in step, and gives each object's counterpart. */
function counterparts(original, clone, found = new Map()) {
  if (original === undefined || found.has(original)) {
    expect(clone === found.get(original)).toBe(true);
    return found;
  }
  expect(clone.constructor).toBe(original.constructor);
  found.set(original, clone);
  childrenOf(original).forEach((child, index) => counterparts(child, childrenOf(clone)[index], found));
  return found;
}

test("a clone equals its original, has its shape, and shares no object with it", () => {
  const property = fc.property(graphs, (original) => {
    const clone = original.clone();
    const pairs = counterparts(original, clone);
    const copies = new Set(pairs.values());
    expect([copies.size, [...copies].some((copy) => pairs.has(copy)), clone.equals(original)]).toEqual([
      pairs.size,
      false,
      true,
    ]);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 100, endOnFailure: true });
});
