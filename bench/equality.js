const assert = require("node:assert/strict");
const { race, ratio, repeat } = require("./measure.js");
const { COMPILERS, load } = require("./project/build.js");

const header = 'import { EqualsAndHashCode } from "babel-plugin-derive/decorators"; @EqualsAndHashCode';
const { Key, Holder } = load(
  {
    key: `${header} export class Key { constructor(readonly id: number) {} }`,
    holder: `${header} export class Holder { constructor(readonly items: unknown) {} }`,
  },
  COMPILERS.import,
);

/** A round compares so many at either size, so that both sides are as likely to be interrupted. */
const VALUES = 60_000;

const COLLECTIONS = {
  Sets: (keys) => new Set(keys),
  Maps: (keys) => new Map(keys.map((key) => [key, key.id])),
};

/** The two sides hold equal values, none of them the same object, in opposite orders. */
function comparison(collect, size) {
  const keys = () => Array.from({ length: size }, (_, id) => new Key(id));
  const [a, b] = [keys(), keys().reverse()].map((each) => new Holder(collect(each)));
  return repeat(VALUES / size, () => assert.ok(a.equals(b)));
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
