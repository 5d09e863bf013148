// `@Clone` on a class whose base is outside its file.
import { hasState, restoreState, stateOf } from "../construction/base-state.js";
import { inheritLayout } from "../construction/inherit.js";
import {
  describe,
  type Class,
  type Description,
  type Layout,
  type LinkedLayout,
} from "../construction/layout.js";
import { isFunction, isObject, isPlain, type Properties } from "../objects.js";
import { published } from "../published.js";
import type { ClonedField } from "./parts.js";
import type { Seen } from "./seen.js";
import { cloneValue } from "./value.js";

export function inheritCloning(
  Base: Class,
  description: Description<ClonedField>,
): LinkedLayout<ClonedField> {
  const inherited = published<Layout<ClonedField>>(Base, "clone");
  const own = describe(description);
  // No caller sets a field of a clone, so what construction reads cannot be stale.
  return inheritLayout(
    Base,
    inherited,
    { ...own, reads: [], copies: true, meddles: own.meddles ?? inherited?.meddles },
    "@Clone",
  );
}

/** If so, `restoreState` may have put in the copy's own listener. Other values keep their place in the graph. */
function holdsFunction(value: unknown, depth: number): boolean {
  const isContainer = depth > 0 && isObject(value) && (Array.isArray(value) || isPlain(value));
  return isContainer
    ? Object.values(value).some((part) => holdsFunction(part, depth - 1))
    : isFunction(value);
}

/** Gives the copy clones of the properties that are no fields. */
export function cloneState(original: Properties, copy: Properties, layout: LinkedLayout, seen: Seen): void {
  if (!layout.byTable && !hasState(original, layout)) return;
  const state = stateOf(original, layout);
  restoreState(copy, state);
  state.shape.others.forEach((name, index) => {
    const held = state.held[index];
    if (typeof held === "object" && held.enumerable && held.value && typeof name === "string")
      Reflect.set(copy, name, cloneValue(holdsFunction(held.value, 2) ? copy[name] : held.value, seen));
  });
}
