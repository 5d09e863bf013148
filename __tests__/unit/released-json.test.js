// `released/<name>.<commit>-<helpers>.txt` is what that release made of `released/<name>.ts`. Never write one again.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { defaultToolchain, load } = require("../support/load.js");

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";';
const FILES = ["place", "asset", "vehicle", "truck"];
const read = (name) => readFileSync(join(__dirname, "released", name), "utf8");

function loadMix(compilers, helpers) {
  const files = FILES.map((name, index) =>
    compilers[index] === "current"
      ? [`${name}.ts`, read(`${name}.ts`)]
      : [`${name}.js`, read(`${name}.${compilers[index]}-${helpers}.txt`)],
  );
  const main = FILES.map((name) => `export * from "./${name}.js";`).join("\n");
  return load({ ...Object.fromEntries(files), "main.ts": main }, defaultToolchain({ helpers }));
}

const DATA = {
  created_at: "2024-01-02T00:00:00.000Z",
  tags: ["a"],
  revision: 2,
  id: 7,
  parked: { kind: "place", city: "Oslo", near: { kind: "place", city: "Moss" } },
  engine: { type: "Petrol", litres: 9 },
  wheels: 6,
  stops: [{ kind: "place", city: "Bergen" }, { note: "rest" }],
  load: { sand: "12" },
};

const mixes = Array.from({ length: 16 }, (_, bits) => [
  ...FILES.map((name, index) => ((bits >> index) & 1 ? "d4abb7e" : "current")),
  [3, 5, 6, 9, 10, 12, 15].includes(bits) ? "import" : "inline",
]);
mixes.push([...Array(4).fill("d4abb7e"), "inline"]);

describe.each(mixes)("a field from %s, a chain from %s, %s and %s, with %s helpers", (...mix) => {
  test("reads, writes, clones, builds, copies and checks as one", () => {
    const { Truck, Place, Petrol, Electric } = loadMix(mix, mix.at(-1));
    const truck = Truck.fromJSON(DATA);
    expect(truck.toJSON()).toEqual(DATA);
    expect([truck.parked.near, truck.stops[0], truck.engine].map((each) => each.constructor)).toEqual([
      Place,
      Place,
      Petrol,
    ]);
    expect(Truck.fromJSON({ ...DATA, tags: undefined, labels: ["b"] }).tags).toEqual(["b"]);
    const bad = { ...DATA, id: "7", parked: { near: {}, city: "Oslo" }, engine: { type: "Steam" }, x: 1 };
    expect(Truck["~standard"].validate(bad).issues.map(({ path }) => path.join("."))).toEqual([
      "id",
      "parked.near.city",
      "engine.type",
      "x",
    ]);

    const twin = truck.clone();
    expect([twin.toJSON(), twin.parked.near === truck.parked.near, twin.load === truck.load]).toEqual([
      DATA,
      false,
      false,
    ]);
    expect(truck.withId(8).withRevision(3).with({ wheels: 8 }).toJSON()).toEqual({
      ...DATA,
      id: 8,
      revision: 3,
      wheels: 8,
    });
    expect(truck.toBuilder().tags([]).build().toJSON()).toEqual({ ...DATA, tags: [] });
    const start = () => Truck.builder().engine(new Electric());
    expect(start().id(1).wheels(4).build().toJSON()).toMatchObject({ id: 1, engine: { type: "Electric" } });
    expect(() => start().build()).toThrow("Cannot build Truck: missing id, wheels.");

    expect(() => truck.withId(-1)).toThrow("The id is negative.");
    expect(() => start().id(1).wheels(0).build()).toThrow("It needs a wheel.");
    expect(() => Truck.fromJSON({ ...DATA, wheels: 3 })).toThrow("A truck has more wheels.");
    expect(() => Object.assign(twin, { wheels: 3 }).clone()).toThrow("A truck has more wheels.");
  });
});

describe.each(["inline", "import"])("over released classes with %s helpers", (helpers) => {
  const released = (...names) =>
    Object.fromEntries(names.map((name) => [`${name}.js`, read(`${name}.d4abb7e-${helpers}.txt`)]));
  const { Bike, BikePatch, Patch, Stop } = load({
    ...released("place", "asset"),
    "main.ts": `${IMPORT}
      import { Asset } from "./asset.js";
      import type { Place } from "./place.js";
      @Json export class Bike extends Asset { parked?: Place; }
      export const Patch = Json.of<Partial<Asset>>();
      export const BikePatch = Json.of<Partial<Bike>>();
      export const Stop = Json.of<Place | { kind: "depot"; bays: number }>();`,
  });

  test("a companion reads them, whole and in part", () => {
    const place = { kind: "place", city: "Oslo" };
    expect([place, { kind: "depot", bays: 1 }].map((data) => Stop.toJSON(Stop.fromJSON(data)))).toEqual([
      place,
      { kind: "depot", bays: 1 },
    ]);
    expect(Patch.fromJSON({ created_at: DATA.created_at })).toEqual({ createdAt: new Date(DATA.created_at) });
  });

  test("a companion writes them in part, also under and over a class of today", () => {
    expect(Patch.toJSON({})).toEqual({});
    expect(Patch.toJSON({ id: 1, tags: ["a"] })).toEqual({ id: 1, tags: ["a"] });
    expect(() => Patch.toJSON({ id: NaN })).toThrow("Cannot write Asset.id as JSON: it holds NaN");
    expect(() => Patch.toJSON({ id: "1" })).toThrow("Cannot write Asset.id as JSON: it holds string");
    const bike = { created_at: DATA.created_at, parked: { kind: "place", city: "Oslo" } };
    expect(BikePatch.toJSON(BikePatch.fromJSON(bike))).toEqual(bike);

    for (const asset of [{ "asset.ts": read("asset.ts") }, released("asset")]) {
      const { TruckPatch } = load({
        ...asset,
        ...released("place", "vehicle", "truck"),
        "main.ts": `${IMPORT} import type { Truck } from "./truck.js";
          export const TruckPatch = Json.of<Partial<Truck>>();`,
      });
      for (const [key, value] of [...Object.entries(DATA), ["load", {}]].filter(
        ([key]) => key !== "revision",
      ))
        expect(TruckPatch.toJSON(TruckPatch.fromJSON({ [key]: value }))).toEqual({ [key]: value });
    }
  });

  test("a part keeps `null` and each spelling, and only a codec is out of reach", () => {
    const { Patch } = load({
      ...released("fare"),
      "main.ts": `${IMPORT} import type { Fare } from "./fare.js"; export const Patch = Json.of<Partial<Fare>>();`,
    });
    const plain = { zones: new Map(), ticket: new Uint8Array([1]), note: null };
    expect(Patch.toJSON(plain)).toEqual({ zones: [], ticket: "AQ==", note: null });
    expect(Patch.fromJSON({ note: null, ticket: null })).toEqual({ note: null });
    expect(Patch.toJSON({ seat: { row: 1, secret: 2 } })).toEqual({ seat: { row: 1 } });
    expect(Patch.toJSON({ ...plain, paid: new Date(5) }).paid).toBe(5);
    expect(() => Patch.toJSON({ paid: new Date(5) })).toThrow("Compile Fare again.");
  });

  test("a field that a subclass skips does not come in through them", () => {
    const { Locked } = load({
      ...released("asset"),
      "main.ts": `${IMPORT} import { Asset } from "./asset.js";
        @Json export class Locked extends Asset { @Json({ skip: true }) createdAt = new Date(1); }`,
    });
    expect(Locked.fromJSON({ id: 1, created_at: { any: 1 } }).createdAt).toEqual(new Date(1));
  });

  test("a subclass's schema has their keys, and allows any value there", () => {
    expect(Bike["~standard"].jsonSchema.input({ target: "draft-07" })).toEqual({
      type: "object",
      properties: { created_at: {}, tags: {}, revision: {}, id: {}, parked: {} },
    });
  });
});
