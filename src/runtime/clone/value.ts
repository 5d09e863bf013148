// The deep copy of one value.
import { isObject, isPlain, put, tagOf, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

/** The copy of each object met so far. `undefined` marks an instance whose constructor still waits for its arguments. */
export type Seen = Map<unknown, unknown>;

interface Cloneable {
  $clone?(seen: Seen): unknown;
  clone?: unknown;
}

function fillCollection(
  copy: Map<unknown, unknown> | Set<unknown>,
  original: Map<unknown, unknown>,
  seen: Seen,
): void {
  copy.clear();
  original.forEach((item, name) => {
    if ("add" in copy) copy.add(cloneValue(item, seen));
    else copy.set(cloneValue(name, seen), cloneValue(item, seen));
  });
}

function cloneContents(value: Properties, seen: Seen): unknown {
  const copy = shallowCopy(value) as Properties;
  if (copy === value) return value;
  seen.set(value, copy);
  if (isPlain(value)) {
    for (const name of Object.keys(copy))
      if (isObject(copy[name])) put(copy, name, cloneValue(copy[name], seen));
  } else if (/^(Map|Set)$/.test(tagOf(value))) {
    fillCollection(copy as unknown as Set<unknown>, value as unknown as Map<unknown, unknown>, seen);
  }
  return copy;
}

/** Without `seen`, the value itself. */
export function cloneValue(value: unknown, seen: Seen | undefined): unknown {
  if (!isObject(value) || !seen) return value;
  const known = seen.get(value);
  if (known !== undefined) return known;
  if (Array.isArray(value)) {
    const items: unknown[] = value.slice();
    seen.set(value, items);
    for (let index = 0; index < items.length; index++) {
      if (isObject(items[index])) items[index] = cloneValue(items[index], seen);
    }
    return items;
  }
  const cloneable = value as Cloneable;
  if (cloneable.$clone) return cloneable.$clone(seen);
  if (typeof cloneable.clone === "function") return cloneByMethod(value, seen);
  if (!(value instanceof Date)) return cloneContents(value, seen);
  const date = new Date(value.getTime());
  seen.set(value, date);
  return date;
}

/** For an object whose `clone` is not generated, and so knows nothing of the other copies. */
export function cloneByMethod(value: object, seen: Seen): unknown {
  const copy = (value as { clone(): unknown }).clone();
  seen.set(value, copy);
  return copy;
}

/**
 * What to clone a constructor's arguments with. If they have led back to the instance, that is nothing: it is then
 * made from the original's values, and given the cloned ones once they exist.
 */
export function enterClone(original: object, seen: Seen): Seen | undefined {
  if (seen.has(original)) return undefined;
  return seen.set(original, undefined);
}

/** A check must see the whole graph, so it waits. The list is kept under the map itself. */
export function checkLater(copy: { $check?(): void }, seen: Seen): void {
  if (!copy.$check) return;
  if (!seen.has(seen)) seen.set(seen, []);
  (seen.get(seen) as unknown[]).push(copy);
}

export function finishClone(copy: unknown, seen: Seen): unknown {
  for (const checked of (seen.get(seen) ?? []) as { $check(): void }[]) checked.$check();
  return copy;
}
