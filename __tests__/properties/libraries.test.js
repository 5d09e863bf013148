const { reactive } = require("@vue/reactivity");
const dayjs = require("dayjs");
const Decimal = require("decimal.js");
const fc = require("fast-check");
const { freeze } = require("immer");
const Immutable = require("immutable");
const { observable } = require("mobx");
const { load } = require("../support/load.js");
const { anything } = require("./values.js");

const { Box, Typed } = load(`
  import { Value } from "babel-plugin-derive/decorators";
  @Value export class Box { #value: unknown; }
  @Value export class Typed { value!: Box; }
`);

/** Recipes, as in values.js. */
function libraryValues({ PlainDate, PlainDateTime, Instant, Duration }) {
  const makers = [
    (n) => new Decimal(n),
    (n) => dayjs(n),
    (n) => new PlainDate(2024, 1, 1 + n),
    (n) => new PlainDateTime(2024, 1, 1 + n),
    (n) => Instant.fromEpochMilliseconds(n),
    (n) => Immutable.List([n]),
    (n) => observable.map({ a: n }),
    (n) => observable([n]),
    (n) => freeze({ a: [n] }, true),
    (n) => new Map([["a", n]]),
    (n) => [n],
    (n) => new Date(n),
    (n) => Box.withAllArgs(n),
  ];
  // Its `valueOf` throws and it has no `equals`, so it goes by identity.
  const duration = Duration.from("PT1H");
  return fc
    .tuple(
      fc.constantFrom(...makers, () => duration),
      fc.nat(1),
    )
    .map(
      ([make, n]) =>
        () =>
          make(n),
    );
}

test.each([Box, Typed])(
  "among the values of libraries, equals is an equivalence that hashCode follows: %p",
  async (Kind) => {
    const { Temporal } = await import("temporal-polyfill");
    const leaf = fc.oneof({ arbitrary: libraryValues(Temporal), weight: 4 }, anything);
    const wrap = fc.constantFrom(
      (value) => value,
      (value) => [value],
      (value) => new Set([value]),
      Box.withAllArgs,
    );
    const property = fc.property(fc.array(leaf, { minLength: 6, maxLength: 6 }), wrap, (recipes, around) => {
      const boxes = recipes.flatMap((recipe) =>
        [false, true].map((flip) => Kind.withAllArgs(around(recipe(flip)))),
      );
      const verdicts = boxes.map((a) => boxes.map((b) => a.equals(b)));
      const groups = verdicts.map((row) => row.indexOf(true));
      const hashes = boxes.map((box) => box.hashCode());

      expect(verdicts).toEqual(groups.map((a) => groups.map((b) => a === b)));
      expect(groups).toEqual(groups.map((_, index) => groups[index - (index % 2)]));
      expect(hashes).toEqual(groups.map((group) => hashes[group]));
      expect(boxes.map((box) => reactive(box).hashCode())).toEqual(hashes);
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 200 });
  },
);
