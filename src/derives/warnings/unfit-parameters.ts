// A copy or a builder gives the constructor each field's value, under the parameter of its name.
import type { Expansion } from "../../expansion/expansion.js";
import { requestOf } from "../../options/requests.js";
import { classOf } from "../../read/classes.js";
import type { ClassModel, FileModel } from "../../read/model.js";
import { globalName, readType, type Type } from "../../read/types.js";
import { slotsOf } from "../construction/slots.js";
import { Target } from "../target.js";

const COPYING = ["With", "Builder", "Clone"];
const BUILT_INS = ["Date", "RegExp", "URL"];
const PRIMITIVES = ["string", "number", "bigint", "boolean", "symbol"];
const DISTINCT = [...PRIMITIVES, "array", "set", "map", "function"];

/** What every value of the type is, where the file shows it. An `object` may be any but a primitive. */
function sortOf(type: Type, file: FileModel): string | undefined {
  if (DISTINCT.includes(type.kind)) return type.kind;
  if (type.kind === "tuple") return "array";
  if (type.kind === "record" || (type.kind === "named" && classOf(file, type.declaration))) return "object";
  return BUILT_INS.find((name) => name === globalName(type));
}

function areDisjoint(a: Type, b: Type, file: FileModel): boolean {
  const sorts = [sortOf(a, file), sortOf(b, file)];
  if (sorts.includes(undefined)) return false;
  if (sorts.includes("object")) return sorts.some((sort) => PRIMITIVES.includes(sort!));
  if (sorts[0] !== sorts[1]) return true;
  if (a.kind !== b.kind || !("parts" in a) || !("parts" in b)) return false;
  return a.parts.some((part, index) => !!b.parts[index] && areDisjoint(part, b.parts[index], file));
}

export function warnOfUnfitParameters(model: ClassModel, expansion: Expansion): void {
  const { file } = model;
  if (!file.isTypeScript || model.isAbstract || model.variants) return;
  const derive = COPYING.find((name) => {
    const request = requestOf(model, name) ?? (model.variantOf && requestOf(model.variantOf, name));
    if (!request) return false;
    // A written `clone()` calls the constructor in its own way.
    const target = new Target(model, { name }, request.use, expansion);
    return name === "Clone" ? target.added.length > 0 : name === "With" || target.isOn(model);
  });
  if (!derive) return;
  const { feeds, maker } = slotsOf(model);
  for (const { field, parameter, isNamed } of feeds) {
    const { annotation, isProperty, name, node } = parameter;
    if (!isNamed || isProperty || !annotation) continue;
    if (!areDisjoint(readType(annotation, maker!.site), field.type, file)) continue;
    const fix = model.creator
      ? "Give the parameter of the @Creator the type of the field."
      : "Put @Creator on a static method that makes the instance from its fields.";
    file.problems.warn(
      node,
      `@${derive} passes the field "${field.key}" to the parameter "${name}", whose type cannot take it, so the call may throw. ${fix}`,
    );
  }
}
