const fc = require("fast-check");
const { isoText, parseIsoDate } = require("babel-plugin-derive/runtime");
const { TARGETS, validatorOf } = require("../support/ajv");
const { defaultToolchain, load } = require("../support/load");
const { classes, inManyFiles, inOneFile } = require("./json-types");

const seed = 14;

const JUNK = [
  null,
  true,
  0,
  2,
  1.5,
  "",
  "on",
  "x",
  "12",
  "QQ==",
  "2023-02-29",
  "2024-02-29",
  "a:b",
  [],
  [1],
  {},
  { x: 1 },
];

function placesIn(holder) {
  if (typeof holder !== "object" || holder === null) return [];
  return Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])]);
}

/** Replaces, removes or adds one value somewhere. */
function damage(root, [where, how, junk]) {
  const places = placesIn(root);
  const [holder, key] = places[where % places.length];
  const value = JSON.parse(JSON.stringify(junk));
  if (how === "replace" || holder === root) holder[key] = value;
  else if (Array.isArray(holder))
    holder.splice(key, Number(how === "remove"), ...(how === "add" ? [value] : []));
  else if (how === "remove") delete holder[key];
  else holder.extra = value;
}

const damages = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom("replace", "replace", "remove", "add"), fc.constantFrom(...JUNK)),
  { minLength: 1, maxLength: 2 },
);

/** A form that `toEqual` can judge: it would take any two URLs for equal. */
function plain(value) {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof URL || value instanceof Date) return [value.constructor.name, value.toJSON()];
  // An object puts keys such as "0" first.
  if (value instanceof Map)
    return ["Map", ...[...value.keys()].sort().map((key) => [key, plain(value.get(key))])];
  const parts =
    Symbol.iterator in value
      ? Array.from(value)
      : Object.entries(value)
          .filter(([, each]) => each !== undefined)
          .sort(([a], [b]) => a.localeCompare(b));
  return [Object.getPrototypeOf(value).constructor.name, ...parts.map(plain)];
}

/** The data without the spellings that `fromJSON` takes and its schema does not describe. */
function usuallySpelled(data, written) {
  if (typeof data !== "object" || data === null) {
    const isDate = typeof data === "string" && /^\d{4}-\d\d-\d\dT/.test(written);
    return isDate || (typeof data === "number" && written === String(data)) ? written : data;
  }
  // A Set or a Map may have lost a double.
  if (Array.isArray(data))
    return data.length === written?.length
      ? data.map((item, index) => usuallySpelled(item, written[index]))
      : written;
  const entries = Object.entries(data).filter(
    ([key, value]) => value !== null || Object.hasOwn(written ?? {}, key),
  );
  return Object.fromEntries(entries.map(([key, value]) => [key, usuallySpelled(value, written?.[key])]));
}

const cases = fc.sample(fc.tuple(classes, fc.array(fc.nat(), { minLength: 23, maxLength: 23 })), {
  seed,
  numRuns: Number(process.env.RUNS ?? 24),
});

describe.each(cases.map((each, index) => [index, ...each]))("class %i", (index, type, dice) => {
  const toolchain = defaultToolchain({ helpers: index % 8 ? "import" : "inline" });
  const [whole, split] = [inOneFile(type), inManyFiles(type, dice)].map((sources) =>
    load(sources, toolchain),
  );
  const classesOf = [whole[type.text], split[type.text]];
  const damaged = fc.tuple(type.values(whole), damages).map(([instance, changes]) => {
    const root = { data: JSON.parse(JSON.stringify(instance)) };
    for (const change of changes) damage(root, change);
    return root.data;
  });

  test.each([
    ["one file", whole],
    ["three", split],
  ])("an instance survives the trip through text, in %s", (_, exported) => {
    const law = (instance) => {
      const parsed = JSON.parse(JSON.stringify(instance));
      expect(plain(instance.toJSON())).toEqual(plain(parsed));
      expect(plain(exported[type.text].fromJSON(parsed))).toEqual(plain(instance));
    };
    fc.assert(fc.property(type.values(exported), law), { seed, numRuns: 20 });
  });

  test("of damaged data it accepts what zod accepts, however it is split", () => {
    const verdicts = new Set();
    const law = (data) => {
      const [one, many] = classesOf.map((Class) => Class.tryFromJSON(data));
      verdicts.add(one.ok);
      expect([one.ok, many.ok]).toEqual(Array(2).fill(type.schema.safeParse(data).success));
      expect(plain(many.value)).toEqual(plain(one.value));
    };
    fc.assert(fc.property(damaged, law), { seed, numRuns: 100 });
    expect(verdicts.size).toBe(2);
  });

  test.each(TARGETS)("Ajv agrees with it, by its schema for %s", (target) => {
    const Class = classesOf[(index + TARGETS.indexOf(target)) % 2];
    const [takes, writes] = ["input", "output"].map((way) =>
      validatorOf(Class["~standard"].jsonSchema[way]({ target }), target),
    );
    const law = (data) => {
      const { ok, value } = Class.tryFromJSON(data);
      // OpenAPI 3.0 has no words for a position in a tuple or for a key, so it takes more.
      if (!ok)
        return void expect(
          takes(data) && (target !== "openapi-3.0" || !/\[\w|Map</.test(inOneFile(type))),
        ).toBe(false);
      const written = value.toJSON();
      expect([takes(usuallySpelled(data, written)), writes(written)]).toEqual([true, true]);
    };
    fc.assert(fc.property(damaged, law), { seed, numRuns: 40 });
  });
});

test("dates are read and written as `Date` does it", () => {
  const recent = fc.date({
    min: new Date("0000-01-01T00:00Z"),
    max: new Date("9999-12-31T00:00Z"),
    noInvalidDate: true,
  });
  const law = (date) => {
    expect(isoText(date)).toBe(date.toISOString());
    expect(parseIsoDate(date.toISOString())).toEqual(date);
  };
  fc.assert(fc.property(fc.oneof(recent, fc.date({ noInvalidDate: true })), law), { seed, numRuns: 1000 });
});

test.each([0, 1900, 2000, 2023, 2024])("only the real days of %i are dates", (year) => {
  const digits = (value, length) => String(value).padStart(length, "0");
  for (let index = 0; index < 14 * 33; index++) {
    const text = `${digits(year, 4)}-${digits(index % 14, 2)}-${digits(Math.floor(index / 14), 2)}T00:00:00.000Z`;
    expect(parseIsoDate(text)?.toJSON()).toBe(new Date(text).toJSON() === text ? text : undefined);
  }
});
