import type { Code } from "../../expansion/code.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";

/** Converts a value that is known not to be `undefined`. */
export function convert(target: Target, into: UserCode | undefined, value: Code): Code {
  return into ? `${reference(into, target.out, "into")}(${value})` : value;
}

/** `undefined` clears or omits a field, so it is never converted. */
export function convertIfDefined(target: Target, into: UserCode | undefined, value: Code): Code {
  return into ? `(${value} === undefined ? undefined : ${convert(target, into, value)})` : value;
}

/** The type of the argument that sets a field. */
export function argumentType(types: TypePrinter, field: Field, into: UserCode | undefined): string {
  if (!into) return types.field(field);
  return union([types.argumentOf(into), ...(field.type.optional ? ["undefined"] : [])]);
}
