// Members of a union that look alike at run time are written as one type that covers them all.
import { groupBy } from "../../../maps.js";
import { partsOf } from "../../../shapes/queries.js";
import { anyOf, SIMPLE, type Shape, type ShapeOf } from "../../../shapes/shape.js";
import type { Collection } from "./containers.js";

function mergedObjects(objects: ShapeOf<"object">[]): ShapeOf<"object"> {
  const all = objects.flatMap(({ properties }) => properties);
  const byName = groupBy(all, ({ name }) => name);
  const shapesAt = (name: string): Shape[] =>
    objects.flatMap(
      ({ properties, rest }) =>
        properties.find((each) => each.name === name)?.shape ?? [
          SIMPLE.undefined,
          ...(rest ? [rest.value] : []),
        ],
    );
  const rests = objects.flatMap(({ rest }) => rest?.value ?? []);
  return {
    kind: "object",
    properties: [...byName].map(([name, [first]]) => ({ ...first!, shape: anyOf(shapesAt(name)) })),
    rest: rests.length > 0 ? { key: SIMPLE.string, value: anyOf(rests) } : undefined,
  };
}

export function merged(shapes: Shape[]): Collection | ShapeOf<"object"> {
  const { kind } = shapes[0]!;
  if (kind === "object") return mergedObjects(shapes as ShapeOf<"object">[]);
  if (kind !== "Map") return { kind: kind === "Set" ? kind : "array", item: anyOf(shapes.flatMap(partsOf)) };
  const maps = shapes as ShapeOf<"Map">[];
  return { kind, key: anyOf(maps.map(({ key }) => key)), value: anyOf(maps.map(({ value }) => value)) };
}
