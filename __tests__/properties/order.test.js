const fc = require("fast-check");
const { defaultToolchain, load } = require("../support/load.js");

const IMPORT = 'import { EqualsAndHashCode, Ord } from "babel-plugin-derive/decorators";';

const SOURCES = {
  "base.ts": `${IMPORT} @Ord @EqualsAndHashCode export class Base { @EqualsAndHashCode({ by: (any) => any }) #first?: number; constructor(first) { this.#first = first; } }`,
  "main.ts": `${IMPORT} import { Base } from "./base.js";
    export { Base };
    @Ord @EqualsAndHashCode export class Left extends Base { @Ord({ desc: true }) @EqualsAndHashCode({ by: (any) => any }) second!: string; }
    @Ord @EqualsAndHashCode export class Right extends Base { second!: Date; }
    @Ord @EqualsAndHashCode export class Lower extends Right { third!: Base; }`,
};

// Few distinct leaves, so that ties are common. Any of them may land in any field, whatever its annotation.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(undefined, null, true, false, 0, -0, -1, NaN, Infinity, 2n, "", "a", "B", "10"),
    fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
    fc.array(tie("value"), { maxLength: 2 }),
  ),
}));

test.each(["inline", "import"])(
  "compareTo is a total order that ties where equals holds, with helpers: %s",
  (helpers) => {
    const { Base, Left, Right, Lower } = load(SOURCES, defaultToolchain({ helpers }));
    const first = fc.oneof({ arbitrary: fc.constant(1), weight: 3 }, value);
    const third = fc.oneof(
      value,
      value.map((inner) => new Base(inner)),
    );
    const instance = fc
      .tuple(fc.constantFrom(Base, Left, Right, Lower), first, fc.record({ second: first, third }))
      .map(([Kind, argument, fields]) => Object.assign(new Kind(argument), fields));

    const property = fc.property(fc.array(instance, { minLength: 12, maxLength: 12 }), (instances) => {
      // An order is total if counting the smaller elements reproduces it.
      const ranks = instances.map((a) => instances.filter((b) => b.compareTo(a) < 0).length);
      expect(instances.map((a) => instances.map((b) => Base.compare(a, b)))).toEqual(
        ranks.map((a) => ranks.map((b) => Math.sign(a - b))),
      );
      expect(instances.map((a) => instances.map((b) => a.equals(b)))).toEqual(
        ranks.map((a) => ranks.map((b) => a === b)),
      );
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 300 });
  },
);
