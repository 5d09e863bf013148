const assert = require("node:assert/strict");
const { race, ratio } = require("../measure.js");
const { COMPILERS, load, projectOf } = require("./build.js");
const derived = require("./derived.js");
const handWritten = require("./hand-written.js");

const SIZE = 1000;
const OWN = ["name", "age", "active", "tags", "joined", "address"];

function rowsOf({ Address }) {
  return Array.from({ length: SIZE }, (_, id) => ({
    id,
    kind: "model",
    name: `Name ${id}`,
    age: id % 90,
    active: id % 2 === 0,
    tags: ["a", `t${id % 7}`],
    joined: new Date(1.7e12 + id * 1000),
    address: new Address(`Street ${id}`, id),
  }));
}

let loopCount = 0;

/** Every class gets a loop of its own, as it has call sites of its own in a program. Results outlive the loop. */
function contender(expression, building, classes, passes) {
  const models = Object.keys(classes).filter((name) => name.startsWith("Model"));
  const runs = models.map((name) => {
    const loopOf = (code) =>
      new Function(
        "Class, rows, values, twins, results, passes",
        `for (let pass = 0; pass < passes; pass++) for (let index = 0; index < rows.length; index++) {
          const row = rows[index], value = values[index], twin = twins[index];
          results[index] = ${code};
        }
        return results; // ${loopCount++}`,
      );
    const rows = () => rowsOf(classes).slice(0, SIZE / models.length);
    const make = () => loopOf(building)(classes[name], rows(), [], [], [], 1);
    const given = [classes[name], rows(), make(), make(), new Array(SIZE).fill(null)];
    const loop = loopOf(expression);
    return (count) => loop(...given, count);
  });
  return { sample: String(runs[0](1)[3]), run: () => runs.forEach((run) => run(passes)) };
}

function operations(inherited) {
  const building = `Class.builder()${[...inherited, ...OWN].map((name) => `.${name}(row.${name})`).join("")}.build()`;
  return {
    building,
    copying: {
      "`builder()….build()`": building,
      "`withAge`": "value.withAge(index)",
      "`with({ … })`": "value.with({ age: index, name: row.name })",
      "`toBuilder().age(1).build()`": "value.toBuilder().age(1).build()",
    },
    values: {
      "`equals`": "value.equals(twin)",
      "`hashCode`": "value.hashCode()",
      "`toString`": "value.toString()",
    },
  };
}

function compare(where, [ours, theirs], { building, expressions, atMost, passes = 100 }) {
  return Object.entries(expressions).map(([name, expression]) => {
    const count = name === "`toString`" ? passes / 10 : passes;
    const [generated, written] = [ours, theirs].map((classes) =>
      contender(expression, building, classes, count),
    );
    if (name !== "`hashCode`") assert.equal(generated.sample, written.sample);
    const times = race({ ours: generated.run, theirs: written.run }, { warmUps: 10 });
    const nanoseconds = (milliseconds) => (milliseconds * 1e6) / (SIZE * count);
    return ratio(`${name} ${where}`, "hand-written code", {
      ours: nanoseconds(times.ours),
      theirs: nanoseconds(times.theirs),
      unit: "ns",
      atMost: typeof atMost === "function" ? atMost(name) : atMost,
    });
  });
}

function loadBoth(shape, changes = {}) {
  return [
    load({ ...projectOf(derived, shape), ...changes }, COMPILERS.import),
    load(projectOf(handWritten, shape), COMPILERS.none),
  ];
}

function everyOperation(where, shape, atMost) {
  const { building, copying, values } = operations(shape.hasBase ? ["id", "kind"] : []);
  return compare(where, loadBoth(shape), { building, expressions: { ...copying, ...values }, atMost });
}

function flatWither() {
  const types = Object.fromEntries(
    [..."abcdefgh"].map((name, index) => [name, index % 2 ? "number" : "string"]),
  );
  const fields = Object.entries(types);
  const source = `import { Builder, Value, With } from "babel-plugin-derive/decorators";
    @Builder @With @Value export class Model0 { ${fields.map(([name, type]) => `${name}!: ${type};`).join(" ")} }`;
  const both = [
    load({ address: derived.address, model0: source }, COMPILERS.import),
    load({ ...projectOf(handWritten), model0: handWritten.flat("Model0", types) }, COMPILERS.none),
  ];
  const building = `Class.builder()${fields.map(([name, type]) => `.${name}(row.${type === "string" ? "name" : "age"})`).join("")}.build()`;
  return compare("on a flat class of eight strings and numbers", both, {
    building,
    expressions: { "a wither": "value.withD(index)" },
    atMost: 1.2,
    passes: 300,
  });
}

/** The hand-written classes stay as they are, so these ratios count all that the change costs, and have no target. */
function changed(where, changes, passes, wanted = /./) {
  const { building, copying } = operations(["id", "kind"]);
  const expressions = Object.fromEntries(Object.entries(copying).filter(([name]) => wanted.test(name)));
  return compare(where, loadBoth({ hasBase: true }, changes), { building, expressions, passes });
}

module.exports = {
  flat: () => [
    ...everyOperation("with no base", {}, (name) => (name.includes("toBuilder") ? 2 : 1.3)),
    ...flatWither(),
  ],
  base: () => everyOperation("on an imported base", { hasBase: true }, 2.5),
  many: () => everyOperation("with 50 subclasses in use", { hasBase: true, count: 50 }, 2.5),
  demanding: () =>
    changed(
      "with constructors, `#private`, a default and `validate`",
      { entity: derived.demandingEntity, model0: derived.demandingModel("Model0") },
      100,
    ),
  slow: () => [
    ...changed("on a base with `mutate`", { entity: derived.entity("({ mutate() {} })") }, 5, /build/),
    ...changed(
      "from the layout",
      { model0: derived.model("Model0", true).replace("name!:", "kind!: string; name!:") },
      5,
    ),
  ],
};
