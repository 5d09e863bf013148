// What this file can tell of a class that a type names.
import type { ClassModel } from "../../../read/model.js";
import { isOn } from "../../../options/requests.js";
import { typeParametersOf } from "../../../read/nodes.js";
import { isOpaque } from "../../../shapes/queries.js";
import type { Link, Shape } from "../../../shapes/shape.js";

export function hasJson(model: ClassModel): boolean {
  return isOn(model, "Json");
}

/** A class of this file that is read by its own statics, and written by its `toJSON`, whoever uses it. */
export function isPlainClass(shape: Shape): shape is Link & { model: ClassModel } {
  if (shape.kind !== "link" || !shape.model) return false;
  return !hasJson(shape.model) || typeParametersOf(shape.model.site.node).length === 0;
}

/** Whether only the run time knows what the values look like. */
export function isUnseen(shape: Shape): boolean {
  return isOpaque(shape) && !isPlainClass(shape);
}
