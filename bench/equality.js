const assert = require("node:assert/strict");
const { race, ratio } = require("./measure.js");
const { COMPILERS, load } = require("./project/build.js");

const header = 'import { EqualsAndHashCode } from "babel-plugin-derive/decorators"; @EqualsAndHashCode';
const { Key, Holder } = load(
  {
    key: `${header} export class Key { constructor(readonly id: number) {} }`,
    holder: `${header} export class Holder { constructor(readonly items: unknown) {} }`,
  },
  COMPILERS.import,
);

/** A round compares so many at either size, each once, so that neither size fits the processor's caches better. */
const VALUES = 60_000;

const COLLECTIONS = {
  Sets: (keys) => new Set(keys),
  Maps: (keys) => new Map(keys.map((key) => [key, key.id])),
};

/** The two sides hold equal values, none of them the same object, in opposite orders. */
function comparison(collect, size) {
  const keys = () => Array.from({ length: size }, (_, id) => new Key(id));
  const pairs = Array.from({ length: VALUES / size }, () =>
    [keys(), keys().reverse()].map((each) => new Holder(collect(each))),
  );
  return () => pairs.forEach(([a, b]) => assert.ok(a.equals(b)));
}

module.exports = () =>
  Object.entries(COLLECTIONS).map(([name, collect]) => {
    const { ours, theirs } = race({ ours: comparison(collect, 6000), theirs: comparison(collect, 600) });
    return ratio(`\`equals\` on ${name} of 6,000 values in opposite orders`, "600 values", {
      ours: (ours * 6000) / VALUES,
      theirs: (theirs * 600) / VALUES,
      unit: "ms",
      atMost: 12,
    });
  });
