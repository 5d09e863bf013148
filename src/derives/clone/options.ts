import { flag } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import type { TargetOf } from "../derive.js";

export const OPTIONS = { onField: { shallow: flag } };

export type CloneTarget = TargetOf<typeof OPTIONS>;

/** A field that is left out keeps its value. State that is no field at all is cloned like one. */
export function isShallow(target: CloneTarget, field: Field): boolean {
  const isState = field.isHidden && (field.origin === "assignment" || !!field.computedKey);
  return !isState && (target.skips(field) || !!target.optionsOf(field).shallow);
}
