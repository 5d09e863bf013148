import assert from "node:assert/strict";
import { Enum, Json, Variant } from "babel-plugin-derive/decorators";
import { Level } from "./level.js";

@Enum
@Json({ renameAll: "snake" })
export abstract class Shape {
  fillLevel?: Level;
}
export class Circle extends Shape {
  constructor(readonly radius: number) {
    super();
  }
}
@Variant({ rename: "group" })
export class Group extends Shape {
  @Json({ rename: "of" }) members: Shape[] = [];
}
export class Dot extends Shape {}

@Enum
@Json({ tag: "op", unknownKeys: "refuse" })
export abstract class Command {}
export class Stop extends Command {}
export class Go extends Command {
  type!: string;
}

assert.equal(JSON.stringify([Level.VeryLow, Level.High]), '["very-low","HI"]');
assert.equal(Level.fromJSON("HI"), Level.High);
assert.equal(new Proxy(Level.High, {}).toJSON(), "HI");
assert.throws(() => Level.fromJSON("internal"), { issues: [{ path: [], message: 'Expected "very-low" or "HI".' }] });
assert.throws(() => Level.Internal.toJSON(), /skipped/);

const json: Shape.Json = { type: "group", fill_level: "HI", of: [{ type: "Circle", radius: 2 }, { type: "Dot" }] };
const group = Shape.fromJSON(json);
assert.ok(group instanceof Group);
assert.deepEqual(group.members, [new Circle(2), new Dot()]);
assert.equal(group.fillLevel, Level.High);
assert.equal(JSON.stringify(group), JSON.stringify(json));

assert.throws(() => Shape.fromJSON({ type: "group", of: [{ type: "toString" }] }), {
  issues: [{ path: ["of", 0, "type"], message: 'Expected "Circle", "group" or "Dot".' }],
});
assert.equal(Circle.fromJSON({ type: "Circle", radius: 1 }).radius, 1);
assert.throws(() => Circle.fromJSON({ type: "Dot", radius: 1 }), { issues: [{ path: ["type"], message: 'Expected "Circle".' }] });

assert.deepEqual(Command.fromJSON({ op: "Go", type: "fast" }).toJSON(), { op: "Go", type: "fast" });
assert.throws(() => Command.fromJSON({ op: "Stop", type: "" }), { issues: [{ path: ["type"], message: "Unknown key." }] });

@Enum
@Json({ renameAll: "lower" })
export class Size {
  static readonly Small = new Size();
}

@Json
export class Shirt {
  size = Size.Small;
}
assert.deepEqual(Shirt.fromJSON({ size: "small" }).toJSON(), { size: "small" });

export function radiusOf(shape: Shape): number {
  const data = shape.toJSON();
  // @ts-expect-error -- only a circle has one
  data.radius;
  return data.type === "Circle" ? data.radius : 0;
}
export const name: "very-low" | "HI" = Level.High.toJSON();
