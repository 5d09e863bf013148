// What the JSON of a shape looks like. The readers, the writers, the schemas and the types all go by this.
import { isText, mayBeOpaque } from "../../shapes/queries.js";
import type { Entries, Shape, ShapeOf, Textual } from "../../shapes/shape.js";

/** Whether the value is the same in JSON and in the instance, so that it only has to be tested. */
export function isVerbatim({ kind }: Shape): boolean {
  return ["string", "number", "boolean", "null", "literal", "template"].includes(kind);
}

/** Whether the value is no string, and its JSON is one. */
export function isTextual(shape: Shape): shape is ShapeOf<Textual> {
  return ["bigint", "Date", "URL", "Uint8Array"].includes(shape.kind);
}

export type Form = "scalar" | "array" | "object";

/** Nothing where only the run time can tell. A Map is an object if its keys are text, and else an array of pairs. */
export function formOf(shape: Shape): Form | undefined {
  if (isVerbatim(shape) || isTextual(shape) || shape.kind === "undefined") return "scalar";
  if (shape.kind === "Map")
    return mayBeOpaque(shape.key) ? undefined : isText(shape.key) ? "object" : "array";
  if (shape.kind === "object") return "object";
  return ["array", "Set", "tuple"].includes(shape.kind) ? "array" : undefined;
}

export function pairOf({ key, value }: Entries): ShapeOf<"tuple"> {
  return { kind: "tuple", items: [key, value], required: 2 };
}
