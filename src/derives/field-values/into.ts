import type { Code } from "../../expansion/code.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";

/** `undefined` clears or omits a field, so it is never converted. Only an optional field may be given it here. */
export function convert(target: Target, into: UserCode | undefined, value: Code, isOptional = false): Code {
  if (!into) return value;
  const converted = `${reference(into, target.out, "into")}(${value})`;
  return isOptional ? `(${value} === undefined ? undefined : ${converted})` : converted;
}

/** The type of the argument that sets a field. */
export function argumentType(types: TypePrinter, field: Field, into: UserCode | undefined): string {
  if (!into) return types.field(field);
  return union([types.argumentOf(into), ...(field.type.optional ? ["undefined"] : [])]);
}

/** That type as a key of an object, where `undefined` counts as not given, whatever `exactOptionalPropertyTypes` says. */
export function asKey(field: Field, type: string): string {
  return field.type.optional ? type : union([type, "undefined"]);
}
