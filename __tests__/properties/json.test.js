const fc = require("fast-check");
const { isoText, parseIsoDate } = require("babel-plugin-derive/runtime");
const { defaultToolchain, load } = require("../support/load");
const { classes } = require("./json-types");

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
      : Object.entries(value).filter(([, each]) => each !== undefined);
  return [Object.getPrototypeOf(value).constructor.name, ...parts.map(plain)];
}

describe.each(fc.sample(classes, { seed, numRuns: 24 }).map((type, index) => [index, type]))(
  "class %i",
  (index, type) => {
    const source = `import { Json } from "babel-plugin-derive/decorators";\n${type.declarations.join("\n")}`;
    const exported = load(source, defaultToolchain({ helpers: index % 4 ? "import" : "inline" }));
    const Class = exported[type.text];
    const instances = type.values(exported);

    test("an instance survives the trip through text", () => {
      const law = (instance) => {
        const parsed = JSON.parse(JSON.stringify(instance));
        expect(plain(instance.toJSON())).toEqual(plain(parsed));
        expect(plain(Class.fromJSON(parsed))).toEqual(plain(instance));
      };
      fc.assert(fc.property(instances, law), { seed, numRuns: 30 });
    });

    test("of damaged data it accepts what zod accepts", () => {
      const verdicts = new Set();
      const law = (instance, changes) => {
        const root = { data: JSON.parse(JSON.stringify(instance)) };
        for (const change of changes) damage(root, change);
        const { ok } = Class.tryFromJSON(root.data);
        verdicts.add(ok);
        expect({ ok, ...root }).toEqual({ ok: type.schema.safeParse(root.data).success, ...root });
      };
      fc.assert(fc.property(instances, damages, law), { seed, numRuns: 100 });
      expect(verdicts.size).toBe(2);
    });
  },
);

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
