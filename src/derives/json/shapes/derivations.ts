import {
  alternatives,
  anyOf,
  SIMPLE,
  Unsupported,
  type Property,
  type Shape,
  type ShapeOf,
} from "./shape.js";

type ObjectShape = ShapeOf<"object">;

/** Shapes that are made of other object types. They are filled in last, since a recursive part is not whole before. */
export class Derivations {
  readonly #pending = new Map<Shape, () => Shape[]>();

  /** With `overrides`, as in `extends`, a later property takes the place of its namesake. */
  intersection(parts: Shape[], overrides = false): Shape {
    const joined = (a: ObjectShape, b: ObjectShape): ObjectShape => {
      const properties = new Map(a.properties.map((each) => [each.key, each]));
      for (const property of b.properties) {
        const earlier = properties.get(property.key);
        if (earlier && earlier.shape !== property.shape && !overrides)
          throw new Unsupported(`two sides of an intersection have "${property.key}"`);
        properties.set(property.key, property);
      }
      if (a.rest && b.rest && !overrides) throw new Unsupported("two sides of an intersection are records");
      return { kind: "object", properties: [...properties.values()], rest: b.rest ?? a.rest };
    };
    return this.#later(() =>
      parts
        .map((part) => this.#objects(part, "an intersection or an `extends`"))
        .reduce((left, right) => left.flatMap((a) => right.map((b) => joined(a, b)))),
    );
  }

  partial(whole: Shape): Shape {
    const optional = ({ key, shape }: Property): Property => ({
      key,
      shape: anyOf([shape, SIMPLE.undefined]),
    });
    return this.#later(() =>
      this.#objects(whole, "Partial").map(({ properties, rest }) => ({
        kind: "object",
        properties: properties.map(optional),
        rest: rest && { key: rest.key, value: anyOf([rest.value, SIMPLE.undefined]) },
      })),
    );
  }

  finish(): void {
    for (const shape of this.#pending.keys()) this.#complete(shape, new Set());
  }

  #later(members: () => Shape[]): Shape {
    const shape: Shape = { kind: "union", members: [] };
    this.#pending.set(shape, members);
    return shape;
  }

  #complete(shape: Shape, seen: Set<Shape>): void {
    if (shape.kind !== "union" || seen.has(shape)) return;
    seen.add(shape);
    const members = this.#pending.get(shape);
    this.#pending.delete(shape);
    if (members) shape.members = members();
    for (const member of shape.members) this.#complete(member, seen);
  }

  #objects(shape: Shape, subject: string): ObjectShape[] {
    this.#complete(shape, new Set());
    const all = alternatives(shape);
    if (all.every((each) => each.kind === "object")) return all;
    throw new Unsupported(`${subject} is only read for object types of this file`);
  }
}
