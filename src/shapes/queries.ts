// Questions about shapes.
import { cached } from "../maps.js";
import { anyOf, orObstacle, Unsupported, type Link, type Shape, type ShapeOf } from "./shape.js";

/** Known only at run time. */
export type Opaque = Link | ShapeOf<"parameter" | "derived">;

export function isOpaque(shape: Shape): shape is Opaque {
  return shape.kind === "link" || shape.kind === "parameter" || shape.kind === "derived";
}

/** Opaque, and no class of this file, so its values may be primitives, or `null`. */
export function mayBePrimitive(shape: Shape): boolean {
  return isOpaque(shape) && !(shape.kind === "link" && shape.model);
}

/** The members of a union, however it is nested, or else the shape itself. */
export function alternatives(shape: Shape, seen = new Set<Shape>()): Shape[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  return shape.kind === "union" ? shape.members.flatMap((member) => alternatives(member, seen)) : [shape];
}

/** The one thing that it can be, unless it is a union of several or of none. */
export function soleMember(shape: Shape): Shape | undefined {
  const members = alternatives(shape);
  return members.length === 1 ? members[0] : undefined;
}

export function mayBeOpaque(shape: Shape): boolean {
  return alternatives(shape).some(isOpaque);
}

export function allows(shape: Shape, kind: Shape["kind"]): boolean {
  return alternatives(shape).some((each) => each.kind === kind);
}

export function allowsNull(shape: Shape): boolean {
  return allows(shape, "null") || allows(shape, "unknown");
}

export function without(shape: Shape, ...kinds: Shape["kind"][]): Shape {
  return anyOf(alternatives(shape).filter(({ kind }) => !kinds.includes(kind)));
}

export function defined(shape: Shape): Shape {
  return without(shape, "undefined");
}

export function isText(shape: Shape): boolean {
  return alternatives(shape).every(
    (each) =>
      each.kind === "string" ||
      each.kind === "template" ||
      (each.kind === "literal" && typeof each.value === "string"),
  );
}

/** Its values, if all its members are literals. */
export function literalsOf(shape: Shape): (string | number | boolean)[] | undefined {
  const all = alternatives(shape);
  return all.every((each) => each.kind === "literal")
    ? [...new Set(all.map(({ value }) => value))]
    : undefined;
}

/** What is read whenever the shape is. */
export function partsOf(shape: Shape): Shape[] {
  if ("item" in shape) return [shape.item];
  if (shape.kind === "tuple") return [...shape.items, ...(shape.rest ? [shape.rest] : [])];
  if (shape.kind === "Map") return [shape.key, shape.value];
  if (shape.kind === "union") return shape.members;
  if (shape.kind === "derived") return shape.operands;
  if (shape.kind === "custom") return shape.inner ? [shape.inner] : [];
  if (shape.kind !== "object") return [];
  return [...shape.properties.map((each) => each.shape), ...(shape.rest ? [shape.rest.value] : [])];
}

/** What may never be read: the arguments of a generic, and what stands in for an argument that is not given. */
export function argumentsOf(shape: Shape): Shape[] {
  if (shape.kind === "parameter") return shape.default ? [shape.bare, shape.default] : [shape.bare];
  return shape.kind === "link" ? shape.arguments : [];
}

/** All that is inside the shape, without looking into what `stopsAt` picks. */
export function within(shape: Shape, stopsAt?: (part: Shape) => boolean): Set<Shape> {
  const found = new Set<Shape>();
  // Depth first, which soon meets the limit in a type that grows without end.
  const waiting = partsOf(shape).toReversed();
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    if (found.has(part)) continue;
    found.add(part);
    if (!stopsAt?.(part)) for (const inner of partsOf(part).toReversed()) waiting.push(inner);
  }
  return found;
}

/** Whether the shape, or anything inside it, passes the test. */
export function holds(shape: Shape, test: (part: Shape) => unknown): boolean {
  return [shape, ...within(shape)].some(test);
}

/** Works all of the shape out, and gives what stands in the way. */
export function obstacleIn(shape: Shape): Unsupported | undefined {
  const outcome = orObstacle(() => within(shape));
  return outcome instanceof Unsupported ? outcome : undefined;
}

const recursive = new WeakMap<Shape, boolean>();

/** Whether it is where a recursive type calls itself: an object type, or failing that a collection. */
export function recurses(shape: Shape): boolean {
  if (shape.kind === "union" || isOpaque(shape)) return false;
  const stopsAt = shape.kind === "object" ? undefined : ({ kind }: Shape) => kind === "object";
  return cached(recursive, shape, () => within(shape, stopsAt).has(shape));
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A key for these very objects. */
export function identityOf(parts: readonly object[]): string {
  return parts.map((part) => cached(ids, part, () => ++lastId)).join();
}
