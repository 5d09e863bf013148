import type { Field } from "../../read/model.js";
import { globalName, isPrimitive } from "../../read/types.js";
import { isPrimitiveArray, trustedType } from "./trusted-type.js";

/** Whether the field's value can hold other objects, and so be part of a cycle. */
export function mayLeadBack(field: Field): boolean {
  const type = trustedType(field);
  return !isPrimitive(type) && !isPrimitiveArray(type) && globalName(type) !== "Date";
}
