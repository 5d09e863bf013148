const { load } = require("../support/load.js");

const classes = load(`import { Check, Clone, EqualsAndHashCode } from "babel-plugin-derive/decorators";
  export const counts = { checks: 0, comparisons: 0 };
  @Clone export class Late { next?: object; previous?: object; @Check count() { counts.checks++; } }
  @Clone export class Taken { constructor(public next?: object, public previous?: object) {} }
  @Clone export class Frozen { constructor(readonly next?: object) { Object.freeze(this); } }
  @Clone export class Child {
    children: Child[] = [];
    constructor(readonly previous?: Child) { previous?.children.push(this); }
    get next() { return this.children.length > 1 ? null : this.children[0]; }
  }
  @EqualsAndHashCode export class Key {
    @EqualsAndHashCode({ by: (id: number) => (counts.comparisons++, id) }) id = 0;
  }
  @EqualsAndHashCode export class Holder { constructor(readonly held: unknown) {} }`);
const { Late, Taken, Frozen, Child, Key, Holder, counts } = classes;

function linked(length, make, { isDouble = false } = {}) {
  const links = Array.from({ length }, (_, index) => make(index));
  for (let index = 1; index < length; index++) {
    links[index - 1].next = links[index];
    if (isDouble) links[index].previous = links[index - 1];
  }
  return links[0];
}

function nested(length, wrap) {
  let last;
  for (let index = 0; index < length; index++) last = wrap(last);
  return last;
}

function walk(start, step = "next") {
  const links = [];
  for (let link = start; link; link = link[step]) links.push(link);
  return links;
}

const LONG = 20_000;

test.each([
  ["late fields", 100_000, (length) => linked(length, () => new Late())],
  ["constructor parameters", LONG, (length) => nested(length, (next) => new Taken(next))],
  ["frozen instances", LONG, (length) => nested(length, (next) => new Frozen(next))],
  ["late fields, both ways", LONG, (length) => linked(length, () => new Late(), { isDouble: true })],
  ["parameters, both ways", LONG, (length) => linked(length, () => new Taken(), { isDouble: true })],
  [
    "plain objects, both ways",
    LONG,
    (length) => linked(length, (at) => (at ? {} : new Late()), { isDouble: true }),
  ],
  [
    "children that join their parent",
    LONG,
    (length) =>
      walk(
        nested(length, (up) => new Child(up)),
        "previous",
      ).at(-1),
  ],
])("clone() copies a long chain of %s", (_, length, make) => {
  const originals = walk(make(length));
  const isOriginal = new Set(originals);
  const hasWayBack = !!originals[1].previous;
  for (const start of hasWayBack ? [0, length - 1] : [0]) {
    if (!originals[start].clone) continue;
    counts.checks = 0;
    const copies = walk(walk(originals[start].clone(), "previous").at(-1));
    const isWrong = (copy, index) =>
      isOriginal.has(copy) ||
      copy.constructor !== originals[index].constructor ||
      (hasWayBack && copy.previous !== copies[index - 1]);
    expect([copies.length, copies.findIndex(isWrong), walk(originals[0]).length]).toEqual([
      length,
      -1,
      length,
    ]);
    expect(counts.checks).toBe(originals.filter((each) => each instanceof Late).length);
  }
});

describe.each([
  ["Sets", (keys) => new Set(keys)],
  ["Maps", (keys) => new Map(keys.map((key) => [key, key.id]))],
])("%s of values in opposite orders", (_, collect) => {
  const ids = Array.from({ length: 6000 }, (_, id) => id);
  const keysOf = (all) => all.map((id) => Object.assign(new Key(), { id }));
  const areEqual = (a, b) => new Holder(collect(a)).equals(new Holder(collect(b)));

  test.each([1, 4096, 6000])(
    "are compared by looking at each value a few times, with ids %i apart",
    (step) => {
      const spaced = ids.map((id) => id * step);
      counts.comparisons = 0;
      expect(areEqual(keysOf(spaced), keysOf(spaced.toReversed()))).toBe(true);
      expect(counts.comparisons).toBeLessThan(ids.length * 5);
      expect(areEqual(keysOf(ids), keysOf(ids.with(0, 1).toReversed()))).toBe(false);
    },
  );

  test("go by equals, whatever a written hashCode says", () => {
    let last = 0;
    const [a, b] = [ids.slice(0, 20), ids.slice(0, 20).reverse()].map((some) =>
      keysOf(some).map((key) => Object.assign(key, { hashCode: () => last++ })),
    );
    expect(areEqual(a, b)).toBe(true);
  });
});
