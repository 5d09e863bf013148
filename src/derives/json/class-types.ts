// The names of the JSON types of a class.
import type { TypePrinter } from "../../expansion/type-printer.js";
import type { ClassModel } from "../../read/model.js";
import { typeParameterName, typeParametersOf } from "../../read/nodes.js";
import { useOfParameters } from "./generics.js";
import type { JsonTarget } from "./options.js";

/** What `fromJSON` takes, or what `toJSON` writes. */
export type Way = "in" | "out";

export function namespaceOf(types: TypePrinter, model: ClassModel): string {
  return types.classValue(model).replace(/^typeof /, "");
}

/** `<$T = unknown>`: the JSON of each type parameter, where the class's own depends on it. */
export function wireParameters(target: JsonTarget, withDefaults = false): string {
  if (target.model.variants || !useOfParameters(target)) return "";
  const names = typeParametersOf(target.model.site.node).map((each) => `$${typeParameterName(each)}`);
  return `<${names.map((name) => (withDefaults ? `${name} = unknown` : name)).join(", ")}>`;
}

export function typeNameOf(target: JsonTarget, types: TypePrinter, way: Way): string {
  return way === "in" && types.relatives.leadsToOneWayKey(target.model) ? "$Input" : "Json";
}

export function jsonTypeOf(target: JsonTarget, types: TypePrinter, way: Way = "out"): string {
  return `${namespaceOf(types, target.model)}.${typeNameOf(target, types, way)}`;
}
