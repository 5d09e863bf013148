const { createProject } = require("./project.js");

const IMPORT = 'import { Clone, Value } from "babel-plugin-derive/decorators";\n';

test("types warns of the fields whose instances a clone shares and that can change", () => {
  const { status, stderr } = createProject({
    "parts.ts": `${IMPORT}export class Engine { power = 1; }
      export class Plate { constructor(readonly text: string) {} }
      @Value export class Colour { name = ""; }
      @Clone export class Seat { row = 1; }
      export class Mirror { angle = 0; clone() { return new Mirror(); } }`,
    "car.ts": `${IMPORT}import type { Colour, Engine, Mirror, Plate, Seat } from "./parts.js";
@Clone export class Car {
  engine!: Engine;
  spares!: Map<string, (Engine | Plate)[]>;
  @Clone({ shallow: true }) borrowed!: Engine;
  others!: [Plate, Colour, Seat, Mirror, Date];
}`,
  }).run("types");
  const advice =
    'with its original, and its "power" can change. Add @Clone to Engine, or mark the field @Clone({ shallow: true }).';
  expect([status, ...stderr.split("\n").filter(Boolean)]).toEqual([
    0,
    `warning: car.ts:4:3: A clone of Car shares the Engine in "engine" ${advice}`,
    `warning: car.ts:5:3: A clone of Car shares the Engine in "spares" ${advice}`,
  ]);
});
