import { dot, list } from "../../expansion/code.js";
import { allFields } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { ANY_KEY, ownFunctionKeys } from "../../read/own-functions.js";
import type { Target } from "../target.js";

/** Has each constructor note the functions that it made around `this`, for copies and `equals` to tell from data. */
export function markOwnFunctions({ model, expansion }: Target): void {
  const byOwner = new Map<ClassModel, string[]>();
  for (const [key, owner] of ownFunctionKeys(model)) byOwner.set(owner, [...(byOwner.get(owner) ?? []), key]);
  for (const [owner, keys] of byOwner) {
    const out = expansion.outputOf(owner);
    for (const key of keys) {
      const field = allFields(owner).findLast((each) => each.key === key);
      const value =
        key === ANY_KEY ? "Object.values(this)" : list([field ? out.access(field) : dot("this", key)]);
      out.afterConstruction.add(`$$markOwnFunctions(this, ${value}, arguments);`);
    }
  }
}
