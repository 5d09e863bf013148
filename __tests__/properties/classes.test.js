const fc = require("fast-check");
const { STYLES } = require("./constructors.js");
const { hierarchies, instantiate } = require("./hierarchies.js");
const { canonical } = require("./oracle.js");

const seed = Number(process.env.SEED ?? 1);
const plans = fc.sample(hierarchies, { seed, numRuns: Number(process.env.CLASSES ?? 60) });
const compiled = new Map();

/** Checks a property of two random states and one field, on every hierarchy. A failure shows the source. */
function forEveryClass(check) {
  for (const plan of plans) {
    try {
      if (!compiled.has(plan)) compiled.set(plan, instantiate(plan));
      const subject = compiled.get(plan);
      const { states, fields } = subject;
      const property = fc.property(states, states, fc.nat(fields.length - 1), (first, second, index) => {
        check({ ...subject, first, second, index, mixed: first.with(index, second[index]) });
      });
      fc.assert(property, { seed, numRuns: 20, endOnFailure: true });
    } catch (error) {
      throw new Error(`${fc.stringify(plan)}\n${error.cause?.message ?? error.message}`, { cause: error });
    }
  }
}

const contentOf = (instance) => canonical(instance.read());

test("the hierarchies cover both languages, one file and three, and every style of constructor", () => {
  const lastFiles = plans.map(({ sources }) => Object.keys(sources).at(-1));
  expect(lastFiles).toEqual(expect.arrayContaining(["file0.ts", "file0.js", "file1.js", "file2.ts"]));
  expect(new Set(plans.map(({ style }) => style))).toEqual(new Set(Object.keys(STYLES)));
});

test("equals is the oracle's equivalence, and equal instances hash alike", () => {
  forEveryClass(({ create, first, second, mixed }) => {
    const instances = [create(first), create(first, true), create(mixed), create(second)];
    const contents = instances.map(contentOf);
    const hashes = instances.map((instance) => instance.hashCode());
    expect(contents[1]).toBe(contents[0]);
    // Agreeing with equality of texts on every pair makes it reflexive, symmetric and transitive.
    expect(instances.map((a) => instances.map((b) => a.equals(b)))).toEqual(
      contents.map((a) => contents.map((b) => a === b)),
    );
    expect(hashes).toEqual(contents.map((content) => hashes[contents.indexOf(content)] | 0));
  });
});

test("a copy differs in exactly the field that was given", () => {
  forEveryClass(({ Leaf, create, fields, first, second, index }) => {
    const original = create(first);
    const before = original.read();
    const value = second[index](false);
    const { name, wither } = fields[index];
    for (const copy of [original[wither](value), original.with({ [name]: value })]) {
      const expected = before.with(index, value);
      // SameValueZero: an absent or equal value need not be written again.
      const differing = fields.filter((_, at) => ![expected[at]].includes(copy.read()[at]));
      expect(differing.map((field) => field.name)).toEqual([]);
      expect(Object.getPrototypeOf(copy) === Leaf.prototype && copy !== original).toBe(true);
    }
    expect(original.read().every((each, at) => Object.is(each, before[at]))).toBe(true);
  });
});

test("a copy without changes equals its original, and leaves it as it is", () => {
  forEveryClass(({ create, first }) => {
    const original = create(first);
    const content = contentOf(original);
    for (const copy of [original.toBuilder().build(), original.with({}), original.clone()]) {
      expect([contentOf(copy), contentOf(original)]).toEqual([content, content]);
      expect(copy !== original && copy.equals(original)).toBe(true);
    }
  });
});

test("a builder gives each field the value that it was given", () => {
  forEveryClass(({ Leaf, create, fields, first }) => {
    const values = create(first).read();
    // Where a field is not known to be optional, `undefined` asks for its default.
    if (values.includes(undefined)) return;
    const presets = Object.fromEntries(fields.map(({ name }, index) => [name, values[index]]));
    expect(contentOf(Leaf.builder(presets).build())).toBe(canonical(values));
  });
});

test("FIELDS names every field once, base first", () => {
  forEveryClass(({ Leaf, fields }) => {
    const depthOf = new Map(fields.map(({ name, depth }) => [name, depth]));
    expect(Leaf.FIELDS.toSorted()).toEqual([...depthOf.keys()].sort());
    expect(Leaf.FIELDS.map((name) => depthOf.get(name))).toEqual([...depthOf.values()]);
  });
});
