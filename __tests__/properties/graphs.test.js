const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const fc = require("fast-check");
const { load } = require("../support/load.js");
const { canonical, groupsOfGraph } = require("./oracle.js");
const { anything } = require("./values.js");

const seed = Number(process.env.SEED ?? 1);

/** One class from each of `count` files. */
function classesInFiles(count, body) {
  const source = `import { EqualsAndHashCode, ToString } from "babel-plugin-derive/decorators";
    @EqualsAndHashCode @ToString export class Node { ${body} }`;
  return Array.from({ length: count }, () => load(source).Node);
}

const classes = classesInFiles(2, "edges: unknown;");

/** The same class, as the first release compiled it. */
const released = {};
new Function("exports", readFileSync(join(__dirname, "released-node.txt"), "utf8"))(released);

/** A field that names a class takes a short cut. */
const [Linked] = classesInFiles(1, "edges!: Node;");

function chain(kinds, length, end, collect = (next) => [next]) {
  let node = end;
  for (let index = 0; index < length; index++)
    node = Object.assign(new kinds[index % kinds.length](), { edges: collect(node) });
  return node;
}

test("any two values compare as the oracle says, and hash alike if equal", () => {
  const box = (edges) => Object.assign(new classes[0](), { edges });
  const property = fc.property(fc.array(anything, { minLength: 6, maxLength: 6 }), (recipes) => {
    const values = recipes.flatMap((recipe) => [recipe(false), recipe(true)]);
    const texts = values.map(canonical);
    const hashes = values.map((value) => box(value).hashCode());
    expect(values.map((a) => values.map((b) => box(a).equals(box(b))))).toEqual(
      texts.map((a) => texts.map((b) => a === b)),
    );
    expect(hashes).toEqual(texts.map((text) => hashes[texts.indexOf(text)]));
  });
  fc.assert(property, { seed, numRuns: 400 });
});

const graphs = fc.integer({ min: 1, max: 7 }).chain((size) => {
  const node = fc.record({
    label: fc.nat(1),
    edges: fc.uniqueArray(fc.nat(size - 1), { minLength: 1, maxLength: 3 }),
  });
  return fc.array(node, { minLength: size, maxLength: size });
});

/** The graph beside a copy whose edges lead back into the original now and then, so that it loops differently. */
function withUnrolledCopy(nodes) {
  const copies = nodes.map(({ label, edges }, index) => ({
    label,
    edges: edges.map((target) => (target > index ? target + nodes.length : target)),
  }));
  return [...nodes, ...copies];
}

describe.each([
  ["two files", classes, 0],
  ["two releases", [released.Node, classes[0]], 0],
  // The first stage of a deep comparison ends some 230 levels down, so here it ends inside the graph.
  ["two releases, far down", [released.Node, classes[0]], 226],
])("cyclic graphs through %s", (_, kinds, depth) => {
  test.each([
    ["arrays", true, (targets) => targets],
    ["sets", false, (targets) => new Set(targets)],
  ])("and %s compare as the oracle says", (_, isOrdered, collect) => {
    const property = fc.property(graphs.map(withUnrolledCopy), (nodes) => {
      const instances = nodes.map(({ label }) => new kinds[label]());
      nodes.forEach(({ edges }, index) => {
        instances[index].edges = collect(edges.map((target) => instances[target]));
      });
      const roots = instances.map((instance) => chain([Linked], depth, instance, (next) => next));
      const groups = groupsOfGraph(nodes, isOrdered);
      const hashes = roots.map((root) => root.hashCode());
      expect(roots.map((a) => roots.map((b) => a.equals(b)))).toEqual(
        groups.map((a) => groups.map((b) => a === b)),
      );
      expect(hashes).toEqual(groups.map((group) => hashes[group]));
    });
    fc.assert(property, { seed, numRuns: depth ? 25 : 150 });
  });
});

test("a ring through two releases prints once round", () => {
  const [old, current] = [new released.Node(), new Linked()];
  [old.edges, current.edges] = [[current], old];
  expect([String(old), String(current)]).toEqual(
    Array(2).fill(expect.stringMatching(/^(Node \{ edges: \[?){2}\[Circular\]/)),
  );
  expect(current.equals(Object.assign(new Linked(), { edges: old }))).toBe(true);
});

test.each([
  ["fields", [Linked], 100_000, (next) => next],
  ["arrays and two releases", [released.Node, classes[0]], 20_000, (next) => [next]],
  ["sets", classes, 5_000, (next) => new Set([[0], next])],
  ["maps and plain objects", classes, 5_000, (next) => new Map([["key", { next }]])],
])("depth is no limit through %s", (_, kinds, length, collect) => {
  const [a, b, other] = ["end", "end", "another end"].map((end) => chain(kinds, length, end, collect));
  expect([a.equals(b), a.equals(other)]).toEqual([true, false]);
  expect(a.hashCode()).toBe(b.hashCode());
});

test("long chains in a set find their partners", () => {
  const holding = (...ends) => chain(classes, 1, new Set(ends.map((end) => chain(classes, 2000, end))));
  expect(holding(1, 2, 3).equals(holding(3, 1, 2))).toBe(true);
  expect(holding(1, 2, 2).equals(holding(2, 1, 1))).toBe(false);
});

test("a long chain ends even if each link is made anew when it is read", () => {
  const [Keyed] = classesInFiles(1, "@EqualsAndHashCode({ by: (next) => [[next]] }) edges: unknown;");
  const [a, b, other] = [1, 1, 2].map((end) => chain([Keyed], 2000, end));
  expect([a.equals(b), a.equals(other)]).toEqual([true, false]);
});

test("a partner taken under an assumption that proves false does not make equal graphs unequal", () => {
  const [Node] = classesInFiles(1, "edges: unknown; label: unknown;");
  const nodes = [1, 0, 1, 0].map((label) => Object.assign(new Node(), { label }));
  const edges = [
    [0, 3],
    [1, 0],
    [1, 2],
    [1, 2],
  ];
  nodes.forEach((node, index) => (node.edges = new Set(edges[index].map((target) => nodes[target]))));
  expect(nodes[2].equals(nodes[0])).toBe(true);
});

/** Gives each node a `visit` field that throws once the nodes have been looked at `limit` times. */
function visitCounter(limit) {
  let visits = 0;
  const get = () => {
    if (++visits > limit) throw new Error(`More than ${limit} visits.`);
    return 0;
  };
  return (node) => Object.defineProperty(node, "visit", { get });
}

test("a dense graph through twelve files takes a bounded number of steps", () => {
  const keys = Array.from({ length: 12 }, (_, index) => `to${index}`);
  const kinds = classesInFiles(12, `visit = 0; ${keys.map((key) => `${key}: unknown;`).join(" ")}`);
  const counted = visitCounter(100_000);
  const graph = () => {
    const nodes = kinds.map((Node) => counted(new Node()));
    for (const node of nodes) keys.forEach((key, index) => (node[key] = nodes[index]));
    return nodes[0];
  };
  expect(graph().equals(graph())).toBe(true);
  expect(graph().hashCode()).toBe(graph().hashCode());
});

test("unequal graphs of look-alike nodes in sets take a bounded number of steps", () => {
  const [Node] = classesInFiles(1, "visit = 0; edges: unknown;");
  const counted = visitCounter(100_000);
  // Two nodes to a layer, each pointing at both of the next; only the far end differs.
  const ladder = (end) => {
    let edges = new Set([end]);
    for (let layer = 0; layer < 40; layer++)
      edges = new Set([0, 1].map(() => counted(Object.assign(new Node(), { edges }))));
    return Object.assign(new Node(), { edges });
  };
  expect(ladder("a").equals(ladder("a"))).toBe(true);
  expect(ladder("a").equals(ladder("b"))).toBe(false);
});

test("a comparison that throws leaves nothing behind", () => {
  const ring = (edges) => {
    const node = new classes[0]();
    return Object.assign(node, { edges: [node, edges] });
  };
  let answer = () => {
    throw new Error("not yet");
  };
  const [a, b] = [0, 1].map(() => ring({ equals: () => answer() }));
  expect(() => a.equals(b)).toThrow("not yet");
  answer = () => false;
  expect(a.equals(b)).toBe(false);
});
