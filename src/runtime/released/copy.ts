import { hasState, keepAbsent, restoreState, stateOf } from "../construction/base-state.js";
import { changeOf, copyField, type Changes, type CopyLayout } from "../construction/copy.js";
import { instantiate, isTaken, readField, safeArgument } from "../construction/instance.js";
import type { LinkedLayout } from "../construction/layout.js";
import { dataOf } from "../construction/own-functions.js";
import type { Properties } from "../objects.js";

/** The steps of the second release know nothing of a property that is no field. */
export function needsLayout(instance: object, layout: LinkedLayout): boolean {
  return !layout.isCompiled || hasState(instance, layout);
}

export function copyByLayout(original: Properties, layout: CopyLayout, ...changes: Changes): Properties {
  const state = stateOf(original, layout);
  const { fields } = layout;
  const changed = fields.map((field) => changeOf(field, changes));
  const copy = instantiate(layout, (field) => {
    const change = changed[fields.indexOf(field)];
    return change ? change[0] : safeArgument(field, dataOf(original, readField(original, field)));
  });
  // What the constructor has made of a change is written again: a base's setter may keep it in the state.
  fields.forEach((field, index) => {
    if (changed[index]?.[0] !== undefined && isTaken(layout, field))
      changed[index] = [readField(copy, field)];
  });
  restoreState(copy, state);
  fields.forEach((field, index) => copyField(original, copy, layout, field, changed[index]));
  keepAbsent(copy, state.shape);
  (copy as { $check?(): void }).$check?.();
  return copy;
}
