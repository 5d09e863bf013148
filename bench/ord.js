const assert = require("node:assert/strict");
const { derive, transformer } = require("./babel.js");
const { race, ratio } = require("./measure.js");

const SIZE = 1024;
const PASSES = 100;

const FIELDS = `
  team: string; level: number; joined: Date; name: string;
  constructor(team, level, joined, name) { Object.assign(this, { team, level, joined, name }); }`;

const DERIVED = `
  import { Ord } from "babel-plugin-derive/decorators";
  @Ord({ fields: { level: { desc: true } } }) export class Member { ${FIELDS} }`;

const BY_HAND = `
  export class Member { ${FIELDS}
    compareTo(other) {
      if (this.team !== other.team) return this.team < other.team ? -1 : 1;
      if (this.level !== other.level) return this.level > other.level ? -1 : 1;
      const mine = this.joined.getTime(), theirs = other.joined.getTime();
      if (mine !== theirs) return mine < theirs ? -1 : 1;
      return this.name === other.name ? 0 : this.name < other.name ? -1 : 1;
    }
    static compare(a, b) { return a.compareTo(b); }
  }`;

/** Few teams, levels and days, so that each field decides some of the comparisons. */
function membersOf(source) {
  const exports = {};
  const { code } = transformer([derive, require("@babel/plugin-transform-modules-commonjs")])(source);
  new Function("exports", code)(exports);
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const member = () =>
    new exports.Member(
      below(8) ? "core" : "docs",
      below(2),
      new Date(below(2) * 864e5),
      `Name ${below(500)}`,
    );
  return Array.from({ length: SIZE }, member);
}

/** Each contender gets a loop of its own, so that no call site sees two classes. */
function contender(members, work, label) {
  const loop = new Function("members", "results", `${work} return results; // ${label}`);
  const results = new Array(SIZE).fill(0);
  return () => loop(members, results);
}

const WORK = [
  [
    "`compareTo`",
    `for (let pass = 1; pass <= ${PASSES}; pass++) for (let index = 0; index < ${SIZE}; index++)
      results[index] = members[index].compareTo(members[(index + pass) % ${SIZE}]);`,
    { unit: "ns", scale: 1e6 / (SIZE * PASSES) },
  ],
  [
    "`compare` in a sort of 1,024",
    "for (let pass = 0; pass < 5; pass++) results = members.toSorted(members[0].constructor.compare);",
    { unit: "µs", scale: 1e3 / 5 },
  ],
];

module.exports = () =>
  WORK.map(([what, work, { unit, scale }]) => {
    const ours = contender(membersOf(DERIVED), work, "ours");
    const theirs = contender(membersOf(BY_HAND), work, "theirs");
    assert.equal(JSON.stringify(ours()), JSON.stringify(theirs()));
    const times = race({ ours, theirs }, { warmUps: 10 });
    return ratio(`generated ${what}, 4 fields`, "hand-written code", {
      ours: times.ours * scale,
      theirs: times.theirs * scale,
      unit,
      atMost: 1.3,
    });
  });
