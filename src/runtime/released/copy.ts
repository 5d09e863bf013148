import { hasState, keepAbsent, restoreState, stateOf } from "../construction/base-state.js";
import { changeOf, copyField, type Changes, type CopyLayout } from "../construction/copy.js";
import { instantiate, readField } from "../construction/instance.js";
import type { LinkedLayout } from "../construction/layout.js";
import { dataOf } from "../construction/own-functions.js";
import type { Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

/** The steps of the second release know nothing of a property that is no field. */
export function needsLayout(instance: object, layout: LinkedLayout): boolean {
  return !layout.isCompiled || hasState(instance, layout);
}

export function copyByLayout(original: Properties, layout: CopyLayout, ...changes: Changes): Properties {
  const state = stateOf(original, layout);
  const { fields } = layout;
  const changed = fields.map((field) => changeOf(field, changes));
  const copy = instantiate(layout, (field) => {
    const kept = dataOf(original, readField(original, field));
    return (changed[fields.indexOf(field)] ?? [field.inPlace ? shallowCopy(kept) : kept])[0];
  });
  restoreState(copy, state);
  fields.forEach((field, index) => copyField(original, copy, layout, field, changed[index]));
  keepAbsent(copy, state.shape);
  (copy as { $check?(): void }).$check?.();
  return copy;
}
