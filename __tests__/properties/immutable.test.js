const fc = require("fast-check");
const Immutable = require("immutable");
const { load } = require("../support/load.js");
const { canonical } = require("./oracle.js");
const { anything } = require("./values.js");

const { Key } = load(`
  import { Value } from "babel-plugin-derive/decorators";
  @Value export class Key { #id!: number; part: unknown; }
`);

test("instances are keys of a Map and members of a Set", () => {
  // Up to eight entries, Immutable.js compares keys without hashing them.
  const entries = fc.array(fc.tuple(fc.nat(3), anything), { minLength: 30, maxLength: 60 });
  const property = fc.property(entries, (recipes) => {
    const keys = (flip) => recipes.map(([id, part]) => Key.withAllArgs(id, part(flip)));
    const texts = recipes.map(([id, part]) => canonical([id, part(false)]));
    const map = Immutable.Map(keys(false).map((key, index) => [key, texts[index]]));
    const set = Immutable.Set([...keys(false), ...keys(true)]);

    expect(keys(true).map((key) => map.get(key))).toEqual(texts);
    expect([map.size, set.size]).toEqual([new Set(texts).size, new Set(texts).size]);
    expect(set.has(Key.withAllArgs(4, null))).toBe(false);
    expect(map.deleteAll(keys(true)).size).toBe(0);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 50 });
});

test("a field that holds an Immutable.js collection compares and hashes by content", () => {
  const holding = (...ids) =>
    Key.withAllArgs(0, Immutable.Set(ids.map((id) => Key.withAllArgs(id, Immutable.List([id])))));
  const [a, b, other] = [holding(1, 2), holding(2, 1), holding(1, 3)];
  // This caches a hash inside one of the two.
  a.getPart().hashCode();

  expect([a.equals(b), a.equals(other)]).toEqual([true, false]);
  expect(a.hashCode()).toBe(b.hashCode());
  expect(a.hashCode()).not.toBe(other.hashCode());
});

test("nested keys get distinct hashes", () => {
  const nested = (id) => Key.withAllArgs(0, [Key.withAllArgs(0, { key: Key.withAllArgs(id, `${id}`) })]);
  const hashes = Array.from({ length: 1000 }, (_, id) => nested(id).hashCode());
  expect(new Set(hashes).size).toBeGreaterThan(990);
});
