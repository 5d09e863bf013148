import { globalName, isPrimitive, type Type } from "../../read/types.js";
import { isPrimitiveArray } from "./trusted-type.js";

/** Whether a value of the type can hold other objects, and so be part of a cycle. */
export function mayLeadBack(type: Type): boolean {
  return !isPrimitive(type) && !isPrimitiveArray(type) && globalName(type) !== "Date";
}
