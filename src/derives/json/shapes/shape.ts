// A type, as JSON sees it. Shapes form a graph: one that contains itself is a recursive type.
import type { UserCode } from "../../../options/readers.js";
import type { Literal } from "../../../read/literals.js";
import type { ClassModel } from "../../../read/model.js";

export type Plain = "string" | "number" | "boolean" | "null";
export type Textual = "bigint" | "Date" | "URL" | "Uint8Array";

export interface Property {
  key: string;
  /** It has `undefined` among its members if the key may be absent. */
  shape: Shape;
}

export interface Entries {
  key: Shape;
  value: Shape;
}

export type Shape =
  | { kind: Plain }
  | { kind: Textual }
  | { kind: "undefined" }
  | { kind: "unknown" }
  | { kind: "literal"; value: string | number | boolean }
  | { kind: "array" | "Set"; item: Shape }
  | { kind: "tuple"; items: Shape[]; required: number; rest?: Shape }
  | ({ kind: "Map" } & Entries)
  /** A record has only `rest`. */
  | { kind: "object"; properties: Property[]; rest?: Entries; name?: string }
  | { kind: "union"; members: Shape[] }
  | { kind: "class"; name: string; code: UserCode; model: ClassModel | undefined }
  /** A field with a `codec` or a `schema`. `inner` is its type, if that is used. */
  | { kind: "custom"; inner?: Shape; codec?: UserCode; schema?: UserCode };

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { kind: Kind };

const single = <Kind extends Shape["kind"]>(kind: Kind): { kind: Kind } => ({ kind });

/** One object each, so that shapes can be told apart by identity. */
export const SIMPLE = {
  string: single("string"),
  number: single("number"),
  boolean: single("boolean"),
  null: single("null"),
  undefined: single("undefined"),
  unknown: single("unknown"),
  bigint: single("bigint"),
  Date: single("Date"),
  URL: single("URL"),
  Uint8Array: single("Uint8Array"),
};

/** Says why a type has no JSON form. */
export class Unsupported extends Error {}

export function literalShape(value: Literal | undefined): Shape {
  if (value === undefined || typeof value === "bigint")
    throw new Unsupported("this literal type cannot be checked");
  return { kind: "literal", value };
}

export function anyOf(members: Shape[]): Shape {
  return members.length === 1 ? members[0]! : { kind: "union", members };
}

/** The members of a union, however it is nested, or else the shape itself. */
export function alternatives(shape: Shape, seen = new Set<Shape>()): Shape[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  return shape.kind === "union" ? shape.members.flatMap((member) => alternatives(member, seen)) : [shape];
}

export function allows(shape: Shape, kind: Shape["kind"]): boolean {
  return alternatives(shape).some((each) => each.kind === kind);
}

export function allowsNull(shape: Shape): boolean {
  return allows(shape, "null") || allows(shape, "unknown");
}

export function defined(shape: Shape): Shape {
  return anyOf(alternatives(shape).filter(({ kind }) => kind !== "undefined"));
}

export function isText(shape: Shape): boolean {
  return alternatives(shape).every(
    (each) => each.kind === "string" || (each.kind === "literal" && typeof each.value === "string"),
  );
}

function partsOf(shape: Shape): Shape[] {
  if ("item" in shape) return [shape.item];
  if (shape.kind === "tuple") return [...shape.items, ...(shape.rest ? [shape.rest] : [])];
  if (shape.kind === "Map") return [shape.key, shape.value];
  if (shape.kind === "union") return shape.members;
  if (shape.kind === "custom") return shape.inner ? [shape.inner] : [];
  if (shape.kind !== "object") return [];
  return [...shape.properties.map((each) => each.shape), ...(shape.rest ? [shape.rest.value] : [])];
}

/** All that is inside the shape, without looking into what `stopsAt` picks. */
export function within(shape: Shape, stopsAt?: (part: Shape) => boolean): Set<Shape> {
  const found = new Set(partsOf(shape));
  for (const part of found) if (!stopsAt?.(part)) for (const inner of partsOf(part)) found.add(inner);
  return found;
}

/** Whether it is where a recursive type calls itself: an object type, or failing that a collection. */
export function recurses(shape: Shape): boolean {
  if (shape.kind === "union") return false;
  return within(shape, shape.kind === "object" ? undefined : ({ kind }) => kind === "object").has(shape);
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A key for these very objects. */
export function identityOf(parts: readonly object[]): string {
  for (const part of parts) if (!ids.has(part)) ids.set(part, ++lastId);
  return parts.map((part) => ids.get(part)).join();
}
