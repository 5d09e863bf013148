const fc = require("fast-check");
const { load } = require("../support/load.js");
const { canonical, groupsOfGraph } = require("./oracle.js");
const { anything } = require("./values.js");

const seed = Number(process.env.SEED ?? 1);

/** One class from each of `count` files. */
function classesInFiles(count, body) {
  const source = `import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
    @EqualsAndHashCode export class Node { ${body} }`;
  return Array.from({ length: count }, () => load(source).Node);
}

const classes = classesInFiles(2, "edges: unknown;");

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

test.each([
  ["arrays", true, (targets) => targets],
  ["sets", false, (targets) => new Set(targets)],
])("cyclic graphs through %s and two files compare as the oracle says", (_, isOrdered, collect) => {
  const property = fc.property(graphs.map(withUnrolledCopy), (nodes) => {
    const instances = nodes.map(({ label }) => new classes[label]());
    nodes.forEach(({ edges }, index) => {
      instances[index].edges = collect(edges.map((target) => instances[target]));
    });
    const groups = groupsOfGraph(nodes, isOrdered);
    const hashes = instances.map((instance) => instance.hashCode());
    expect(instances.map((a) => instances.map((b) => a.equals(b)))).toEqual(
      groups.map((a) => groups.map((b) => a === b)),
    );
    expect(hashes).toEqual(groups.map((group) => hashes[group]));
  });
  fc.assert(property, { seed, numRuns: 150 });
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
