// Released classes know `$check` alone, and must get rules through it.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { defaultToolchain, load } = require("../support/load.js");

const read = (name) => readFileSync(join(__dirname, "released", name), "utf8");
const IMPORT = 'import { Builder, Check, Clone, Json, With } from "babel-plugin-derive/decorators";';
const DATA = { id: 7, engine: { type: "Electric" }, wheels: 6 };

describe.each(["inline", "import"])("between and under released classes, helpers: %s", (helpers) => {
  const { Lorry, Truck } = load(
    {
      "asset.ts": read("asset.ts").replace("readonly id", "@Check({ minimum: 1 }) readonly id"),
      "place.js": read(`place.d4abb7e-${helpers}.txt`),
      "vehicle.js": read(`vehicle.d4abb7e-${helpers}.txt`),
      "truck.js": read(`truck.d4abb7e-${helpers}.txt`),
      "main.ts": `${IMPORT} import { Truck } from "./truck.js"; export { Truck };
        @Json @Clone @Builder @With export class Lorry extends Truck { @Check({ maximum: 9 }) tons = 1; }`,
    },
    defaultToolchain({ helpers }),
  );
  const valid = (Class) => Class.fromJSON(DATA);

  test("a released subclass obeys its base's rules, before any method", () => {
    const message = "Invalid Truck:\n  id: Expected at least 1.";
    expect(() => valid(Truck).withId(-1)).toThrow(message);
    expect(() => valid(Truck).toBuilder().id(-1).wheels(1).build()).toThrow(message);
    expect(() => Truck.fromJSON({ ...DATA, id: 0 })).toThrow("Expected at least 1.");
  });

  test("the rules on both sides of them are listed together, and their methods still run", () => {
    const broken = { id: -1, wheels: 1, tons: 10 };
    const message = /^Invalid Lorry:\n {2}id: Expected at least 1.\n {2}tons: Expected at most 9.$/;
    expect(() => valid(Lorry).with(broken)).toThrow(message);
    expect(() => Object.assign(valid(Lorry), broken).clone()).toThrow(message);
    expect(() => valid(Lorry).withWheels(1)).toThrow("A truck has more wheels.");
  });
});
