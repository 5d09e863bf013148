// Whether the JSON of a class depends on its type arguments.
import { variantClasses } from "../../read/lineage.js";
import { typeParametersOf } from "../../read/nodes.js";
import { argumentsToBase } from "./field-shape.js";
import { propertiesOf } from "./fields.js";
import { hasJson } from "./linking/classes.js";
import type { JsonTarget } from "./options.js";
import { planOf } from "./plan.js";

/** It `reads` a type parameter in a field, or only `passes` one on as an argument. */
export function useOfParameters(target: JsonTarget): "reads" | "passes" | undefined {
  const { model } = target;
  if (typeParametersOf(model.site.node).length === 0 || !hasJson(model)) return undefined;
  if (model.variants) {
    const uses = variantClasses(model).map((variant) => useOfParameters(target.on(variant)));
    return uses.find((use) => use === "reads") ?? uses.find(Boolean);
  }
  const shapes = [...propertiesOf(target).values()].flatMap((property) => property?.shape ?? []);
  const { needs } = planOf({ shapes, baseArguments: argumentsToBase(model) });
  const found = [...needs].filter(([{ kind }]) => kind === "parameter");
  return found.some(([, need]) => need === "read") ? "reads" : found.length > 0 ? "passes" : undefined;
}
