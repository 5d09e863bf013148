import { allFields } from "../../read/lineage.js";
import type { Selected, Target } from "../target.js";

/** A class-level decorator passes over `readonly` fields. Asking for one by name is a mistake. */
export function writableFields<F, B>(target: Target<unknown, F, B>): Selected<F & B>[] {
  return target.select(allFields(target.model)).filter(({ field }) => {
    const use = field.isReadonly && target.requestOn(field.owner)?.decorated.get(field);
    if (use && use.name !== "ComponentModel") {
      target.report(
        use.node,
        `@${use.name} cannot set "${field.name}", which is readonly. Remove one of the two.`,
      );
    }
    return !field.isReadonly;
  });
}
