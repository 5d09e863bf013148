// Walking a graph without the call stack, for a chain that is too long for it.
import { isPassed, passedBy } from "../construction/feeds.js";
import { readField } from "../construction/instance.js";
import type { FieldLayout, Layout } from "../construction/layout.js";
import { isObject, isPlain, tagOf, type Properties } from "../objects.js";
import { published } from "../published.js";
import { positionIn, type Seen } from "./seen.js";

export interface ClonedField extends FieldLayout {
  shallow?: boolean;
}

export function hasEntries(value: unknown): value is Set<unknown> {
  return /^(Map|Set)$/.test(tagOf(value));
}

/** What is cloned along with the value. With `onlyArguments`, just what its copy cannot be made without. */
function clonedParts(value: Properties, onlyArguments: boolean): unknown[] {
  if (Array.isArray(value)) return value.slice();
  if (typeof value.clone !== "function") {
    if (hasEntries(value)) return Array.from(value.keys()).concat(Array.from(value.values()));
    return isPlain(value) ? Object.values(value) : [];
  }
  const layout = published<Layout<ClonedField>>(value.constructor, "clone");
  if (layout?.owner !== value.constructor) return [];
  const passed = onlyArguments && passedBy(layout);
  return layout.fields
    .filter(({ name, shallow }) => !shallow && (!passed || isPassed(passed, name)))
    .map((field) => readField(value, field));
}

/** Visits each object under `start` that is neither seen nor `entered`, its parts before itself. */
export function innermostFirst(
  start: object,
  { seen, entered, onlyArguments }: { seen: Seen; entered: Set<object>; onlyArguments: boolean },
  visit: (value: object) => void,
): void {
  const path: [holder: object | undefined, parts: unknown[]][] = [[undefined, [start]]];
  while (path.length > 0) {
    const [holder, parts] = path[path.length - 1]!;
    if (parts.length === 0) {
      path.pop();
      if (holder) visit(holder);
      continue;
    }
    const part = parts.pop();
    if (!isObject(part) || entered.has(part) || positionIn(seen, part) !== -1) continue;
    entered.add(part);
    path.push([part, clonedParts(part, onlyArguments).reverse()]);
  }
}
