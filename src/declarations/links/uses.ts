// The parts of a shape that are only known at run time, and how each is used.
import { alternatives, isOpaque, obstacleIn, partsOf } from "../../shapes/queries.js";
import type { Link, Property, Shape, ShapeOf, Unsupported } from "../../shapes/shape.js";

export interface Use {
  shape: Shape;
  goes?: Property["goes"];
  /** An operator takes its fields. */
  isOperand: boolean;
  /** The other members of its union, and itself. */
  among: Shape[];
  /** The generic that it is an argument of, or is inside an argument of. */
  argumentOf?: Link;
  /** Set on an argument that cannot be worked out. */
  obstacle?: Unsupported;
}

/** `NonNullable<T>` is `T & {}`, and that needs no fields. */
function takesFieldsOf({ operator, operands }: ShapeOf<"derived">, index: number): boolean {
  if (operator !== "&" && operator !== "extends") return operator !== "Record" && index === 0;
  return !alternatives(operands[1 - index]!).every(({ kind }) => kind === "anything" || kind === "unknown");
}

type Place = Pick<Use, "shape" | "goes" | "isOperand" | "argumentOf">;

function placesIn({ shape, goes, argumentOf }: Place, argumentsRead: (link: Link) => Set<number>): Place[] {
  const at = (part: Shape): Place => ({ shape: part, goes, argumentOf, isOperand: false });
  if (shape.kind === "derived")
    return shape.operands.map((each, index) => ({ ...at(each), isOperand: takesFieldsOf(shape, index) }));
  if (shape.kind === "link") {
    const read = shape.arguments.filter((_, index) => argumentsRead(shape).has(index));
    return read.map((each) => ({ ...at(each), argumentOf: shape }));
  }
  if (shape.kind !== "object") return partsOf(shape).map(at);
  const properties = shape.properties.map((each) => ({ ...at(each.shape), goes: each.goes ?? goes }));
  return shape.rest ? [...properties, at(shape.rest.value)] : properties;
}

export function usesIn(
  shapes: Shape[],
  goes: Use["goes"],
  argumentsRead: (link: Link) => Set<number>,
): Use[] {
  const uses: Use[] = [];
  const met = [new Set<Shape>(), new Set<Shape>()];
  const waiting: (Place & { isChecked?: true })[] = shapes.map((shape) => ({
    shape,
    goes,
    isOperand: false,
  }));
  for (const place of waiting) {
    if (place.goes === "nowhere") continue;
    const obstacle = place.isChecked ? undefined : obstacleIn(place.shape);
    if (obstacle) uses.push({ ...place, among: [], obstacle });
    const among = obstacle ? [] : alternatives(place.shape);
    for (const shape of among) {
      if (met[+place.isOperand]!.has(shape)) continue;
      met[+place.isOperand]!.add(shape);
      if (isOpaque(shape)) uses.push({ ...place, shape, among });
      // Only an argument may not have been worked out with the whole.
      const isChecked = shape.kind !== "link" || undefined;
      for (const inner of placesIn({ ...place, shape }, argumentsRead)) waiting.push({ ...inner, isChecked });
    }
  }
  return uses;
}
