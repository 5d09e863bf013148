const assert = require("node:assert/strict");
const { Builder } = require("builder-pattern");
const { deepEqual } = require("fast-equals");
const { Record } = require("immutable");
const { derive, transformer } = require("../babel.js");
const { race, ratio, repeat } = require("../measure.js");
const { oneClass } = require("../sources.js");

const SIZE = 1024;

function loadDerived() {
  const exports = {};
  new Function(
    "exports",
    transformer([derive, require("@babel/plugin-transform-modules-commonjs")])(oneClass()).code,
  )(exports);
  return exports.Person;
}

function rows() {
  const row = (id) => ({
    id,
    name: `Name ${id}`,
    email: `user${id}@example.com`,
    age: id % 90,
    score: id + 0.5,
    active: id % 2 === 0,
    city: "Lisbon",
    tags: ["a", `t${id % 7}`],
  });
  return Array.from({ length: SIZE }, (_, id) => row(id));
}

const FIELDS = Object.keys(rows()[0]);
const ARGUMENTS = FIELDS.map((name) => `row.${name}`).join(", ");
const SETTERS = FIELDS.map((name) => `.${name}(row.${name})`).join("");

/**
 * Each contender gets a loop of its own, so that no call site sees two classes. Every result is stored in an array
 * that outlives the loop, so that the optimiser cannot drop the work. Each pass is a call, as in `project/speed.js`.
 */
function contender(expression, { Class, make = (row) => row }, passes) {
  const loop = new Function(
    "Class, rows, values, twins, results",
    `for (let index = 0; index < rows.length; index++) {
      const row = rows[index], value = values[index], twin = twins[index];
      results[index] = ${expression};
    } // ${contender.count++}`,
  );
  const [given, values, twins, results] = [
    rows(),
    rows().map(make),
    rows().map(make),
    new Array(SIZE).fill(null),
  ];
  return repeat(passes, () => loop(Class, given, values, twins, results));
}
contender.count = 0;

module.exports = () => {
  const asClass = (Class) => ({ Class, make: (row) => Class.new(...Object.values(row)) });
  const derived = asClass(loadDerived());
  const byHand = asClass(require("./hand-written.js").Person);
  const PersonRecord = Record(rows()[0], "Person");
  const record = { Class: PersonRecord, make: (row) => PersonRecord(row) };
  assert.equal(String(derived.make(rows()[3])), String(byHand.make(rows()[3])));
  // A record compares arrays by identity, so its twins share one.
  const shared = rows().map(({ tags }) => tags);
  const comparableRecord = {
    Class: PersonRecord,
    make: (row) => PersonRecord({ ...row, tags: shared[row.id] }),
  };

  const operations = [
    [
      "builder",
      `Class.builder()${SETTERS}.build()`,
      { "builder-pattern": [`Class()${SETTERS}.build()`, { Class: Builder }] },
    ],
    ["new", `Class.new(${ARGUMENTS})`, { "Immutable's Record": ["Class(row)", record] }],
    ["with", "value.withAge(index)", { "Immutable's Record": ['value.set("age", index)', record] }],
    [
      "equals",
      "value.equals(twin)",
      {
        "Immutable's Record": ["value.equals(twin)", comparableRecord],
        "fast-equals": ["Class(value, twin)", { Class: deepEqual }],
      },
    ],
    ["hashCode", "value.hashCode()", { "Immutable's Record": ["value.hashCode()", record] }],
    ["toString", "value.toString()", { "Immutable's Record": ["value.toString()", record] }],
  ];
  return operations.flatMap(([name, expression, peers]) => {
    const against = (beside, theirs, passes, atMost) => {
      const times = race(
        { ours: contender(expression, derived, passes), theirs: contender(...theirs, passes) },
        { warmUps: 10 },
      );
      const nanoseconds = (milliseconds) => (milliseconds * 1e6) / (SIZE * passes);
      return ratio(`generated \`${name}\`, 8 fields`, beside, {
        ours: nanoseconds(times.ours),
        theirs: nanoseconds(times.theirs),
        unit: "ns",
        atMost,
      });
    };
    const passes = name === "toString" ? 20 : 200;
    return [
      against("hand-written code", [expression, byHand], passes, 1.2),
      ...Object.entries(peers).map(([peer, theirs]) => against(peer, theirs, 20, 1)),
    ];
  });
};
