// The cheapest helper that can compare or hash a value of each type.
import type { Code } from "../../expansion/code.js";
import { globalName, isPrimitive, type Type } from "../../read/types.js";
import { isPrimitiveArray, mayBeClass } from "./trusted-type.js";

/** A field, or the key that stands in for it. */
export interface Compared {
  mine: Code;
  theirs: Code;
  type: Type;
}

// `runtime/values/nested.ts` says why these stand at each call.
const ASK_EQUALS =
  '(a, b) => a.constructor === b.constructor && typeof b.equals === "function" ? a.equals(b) : null';
const ASK_HASH_CODE = "(a) => a.equals && !a.toSeq && a.hashCode?.()";

export function comparison({ mine, theirs, type }: Compared): Code {
  if (type.kind === "number" && !type.values) return `$$same(${mine}, ${theirs})`;
  if (isPrimitive(type)) return `${mine} === ${theirs}`;
  if (isPrimitiveArray(type)) return `$$sameItems(${mine}, ${theirs})`;
  if (mayBeClass(type)) return `$$equalNested(${mine}, ${theirs}, ${ASK_EQUALS})`;
  return `${globalName(type) === "Date" ? "$$sameTime" : "$$equal"}(${mine}, ${theirs})`;
}

/** `shares` is the number of fields that divide the hashing budget between them. */
export function hashOf({ mine: value, type }: Compared, shares: number): Code {
  if (type.kind === "boolean") return `(${value} ? 1231 : 1237)`;
  if (type.kind === "string") return `$$hashString(${value})`;
  if (type.kind === "number") return `$$hashNumber(${value})`;
  if (isPrimitive(type)) return `$$hashPrimitive(${value})`;
  if (isPrimitiveArray(type))
    return `${type.kind === "array" && type.parts[0]!.kind === "string" ? "$$hashStrings" : "$$hashItems"}(${value})`;
  if (globalName(type) === "Date") return `$$hashTime(${value})`;
  const last = shares > 1 ? `, ${shares}` : "";
  return mayBeClass(type) ? `$$hashNested(${value}, ${ASK_HASH_CODE}${last})` : `$$hash(${value}${last})`;
}
