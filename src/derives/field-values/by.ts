import type { Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import { annotationOf, isFunction, unwrap } from "../../read/nodes.js";
import { readType } from "../../read/types.js";
import type { Target } from "../target.js";
import { readField } from "./read-field.js";

/** Whether the annotation of the function's parameter rules out `null` and `undefined`. */
function needsValue({ node, owner }: UserCode): boolean {
  const written = unwrap(node);
  const parameter = isFunction(written) ? written.params[0] : undefined;
  const annotation = parameter && annotationOf(parameter);
  if (!annotation || parameter.type === "AssignmentPattern") return false;
  const { kind, optional, nullable } = readType(annotation, owner.site);
  return kind !== "any" && !optional && !nullable && !("optional" in parameter && parameter.optional);
}

/** What is compared for the field of an object: the key that the option `by` gives, or else its value. */
export function comparedValue(target: Target, field: Field, by: UserCode | undefined, object: Code): Code {
  const value = readField(target, field, object);
  if (!by) return value;
  const key = `(${reference(by, target.out, `${field.stem}Key`)})(${value})`;
  const mayBeAbsent = field.type.optional || field.type.nullable;
  return mayBeAbsent && needsValue(by) ? `(${value} == null ? ${value} : ${key})` : key;
}
