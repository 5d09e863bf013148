const assert = require("node:assert/strict");
const { race, ratio, repeat } = require("../measure.js");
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

/**
 * Every class gets a loop of its own, as it has call sites of its own in a program. Results outlive the loop.
 * Each pass is a call: a loop that never returns is optimized while it runs, with results that differ from run to run.
 */
function contender(expression, building, classes, passes) {
  const models = Object.keys(classes).filter((name) => name.startsWith("Model"));
  const runs = models.map((name) => {
    const loopOf = (code) =>
      new Function(
        "Class, rows, values, twins, results",
        `for (let index = 0; index < rows.length; index++) {
          const row = rows[index], value = values[index], twin = twins[index];
          results[index] = ${code};
        }
        return results; // ${loopCount++}`,
      );
    const rows = () => rowsOf(classes).slice(0, SIZE / models.length);
    const make = () => loopOf(building)(classes[name], rows(), [], [], []);
    const given = [classes[name], rows(), make(), make(), new Array(SIZE).fill(null)];
    const loop = loopOf(expression);
    return () => loop(...given);
  });
  return { sample: String(runs[0]()[3]), run: () => runs.forEach((run) => repeat(passes, run)()) };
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

/** `theirs` is hand-written, unless `beside` names what else it is. */
function compare(where, [ours, theirs], options) {
  const { building, expressions, atMost, beside, passes = 100 } = options;
  return Object.entries(expressions).map(([name, expression]) => {
    const count = name === "`toString`" ? passes / 10 : passes;
    const generated = contender(expression, building, ours, count);
    const written = contender(expression, building, theirs, count);
    if (name !== "`hashCode`" && !beside) assert.equal(generated.sample, written.sample);
    const times = race({ ours: generated.run, theirs: written.run }, { warmUps: 10 });
    const nanoseconds = (milliseconds) => (milliseconds * 1e6) / (SIZE * count);
    return ratio(`${name} ${where}`, beside ?? "hand-written code", {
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

function eightFields() {
  const types = Object.fromEntries(
    [..."abcdefgh"].map((name, index) => [name, index % 2 ? "number" : "string"]),
  );
  const fields = Object.entries(types);
  const source = `import { Builder, Value, With } from "babel-plugin-derive/decorators";
    @Builder @With @Value export class Model0 { ${fields.map(([name, type]) => `${name}!: ${type};`).join(" ")} }`;
  const written = handWritten.flat("Model0", types);
  const both = (model0) => [
    load({ address: derived.address, model0: source }, COMPILERS.import),
    load({ ...projectOf(handWritten), model0 }, COMPILERS.none),
  ];
  const buildingFrom = (text, number) =>
    `Class.builder()${fields.map(([name, type]) => `.${name}(${type === "string" ? text : number})`).join("")}.build()`;
  const where = "of eight strings and numbers";
  const options = { building: buildingFrom("row.name", "row.age"), passes: 300 };
  return [
    ...compare(where, both(written), {
      ...options,
      expressions: { "a wither": "value.withD(index)" },
      atMost: 1.2,
    }),
    ...compare(where, both(handWritten.withoutChecks(written)), {
      ...options,
      expressions: { "`builder()….build()`, from constants,": buildingFrom('"text"', "1") },
      beside: "a hand-written builder with no checks",
      atMost: 1.3,
    }),
  ];
}

/** The hand-written classes stay as they are, so these ratios count all that the change costs, and have no target. */
function demanding() {
  const { building, copying } = operations(["id", "kind"]);
  const changes = { entity: derived.demandingEntity, model0: derived.demandingModel("Model0") };
  return compare(
    "with constructors, `#private`, a default and `validate`",
    loadBoth({ hasBase: true }, changes),
    {
      building,
      expressions: copying,
    },
  );
}

/** A class that is unusual in one way, beside the same class on a plain decorated base. */
function unusual(where, { files, given = ["id", "kind"], prepared, wanted = /build|Age/, atMost = 3 }) {
  const project = projectOf(derived, { hasBase: true });
  const both = [{ ...project, ...files }, project].map((each) => load(each, COMPILERS.import));
  const [ours, theirs] = [operations(given), operations(["id", "kind"])];
  return Object.keys(ours.copying)
    .filter((name) => wanted.test(name))
    .flatMap((name) => {
      const [first, second] = [ours, theirs].map(({ copying, building }, side) =>
        contender(copying[name], side === 0 && prepared ? prepared(building) : building, both[side], 50),
      );
      const times = race({ ours: first.run, theirs: second.run }, { warmUps: 10 });
      const nanoseconds = (milliseconds) => (milliseconds * 1e6) / (SIZE * 50);
      return ratio(`${name} ${where}`, "a plain decorated base", {
        ours: nanoseconds(times.ours),
        theirs: nanoseconds(times.theirs),
        unit: "ns",
        atMost,
      });
    });
}

module.exports = {
  flat: () => everyOperation("with no base", {}, (name) => (name.includes("toBuilder") ? 2 : 1.3)),
  eightFields,
  base: () => everyOperation("on an imported base", { hasBase: true }, 2.5),
  many: () => everyOperation("with 50 subclasses in use", { hasBase: true, count: 50 }, 2.5),
  demanding,
  undecorated: () =>
    unusual("on an undecorated base", {
      files: { entity: derived.undecoratedEntity },
      given: [],
      prepared: (building) => `Object.assign(${building}, { id: row.id })`,
    }),
  redeclared: () =>
    unusual("with a field declared again", {
      files: { model0: derived.model("Model0", true).replace("name!:", 'kind = "model"; name!:') },
      given: ["id"],
    }),
  mutate: () =>
    unusual("on a base with `mutate`", {
      files: { entity: derived.entity("({ mutate(draft) { draft.id += 1; } })") },
    }),
  creator: () =>
    unusual("with a `@Creator`", {
      files: {
        model0: derived
          .model("Model0", true)
          .replace("{ Builder,", "{ Builder, Creator,")
          .replace("name!:", "@Creator static create() { return new Model0(); } name!:"),
      },
      atMost: null,
    }),
  property: () =>
    unusual("with a property that is no field", {
      prepared: (building) => `Object.assign(${building}, { note: row.id })`,
      wanted: /toBuilder|Age/,
    }),
};
