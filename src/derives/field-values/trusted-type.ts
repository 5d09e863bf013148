import type { Field } from "../../read/model.js";
import { ANY, globalName, isPrimitive, type Type } from "../../read/types.js";

/** In JavaScript an initializer says nothing about later values. */
export function trustedType({ type, owner }: Field): Type {
  return owner.file.isTypeScript ? type : ANY;
}

export function isPrimitiveArray(type: Type): boolean {
  return type.kind === "array" && type.parts[0] !== undefined && isPrimitive(type.parts[0]);
}

/** A class of this file, or an import, which may be one. */
export function mayBeClass(type: Type): boolean {
  return (
    type.kind === "named" && !!type.declaration && type.declaration.node.type !== "TSInterfaceDeclaration"
  );
}

/** Whether a value of the type can hold other objects, and so be part of a cycle. */
export function mayLeadBack(type: Type): boolean {
  return !isPrimitive(type) && !isPrimitiveArray(type) && globalName(type) !== "Date";
}
