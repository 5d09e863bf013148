// The deep copy of one value.
import { isObject, isPlain, put, tagOf, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import { noteClone, positionIn, type Seen } from "./seen.js";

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
  noteClone(seen, value, copy);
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
  const position = positionIn(seen, value);
  if (position !== -1 && seen.copies[position] !== null) return seen.copies[position];
  if (Array.isArray(value)) {
    const items: unknown[] = noteClone(seen, value, value.slice());
    for (let index = 0; index < items.length; index++) {
      if (isObject(items[index])) items[index] = cloneValue(items[index], seen);
    }
    return items;
  }
  const cloneable = value as Cloneable;
  if (cloneable.$clone) return cloneable.$clone(seen);
  if (typeof cloneable.clone === "function") return cloneByMethod(value, seen);
  return value instanceof Date
    ? noteClone(seen, value, new Date(value.getTime()))
    : cloneContents(value, seen);
}

/** For an object whose `clone` is not generated, and so knows nothing of the other copies. */
export function cloneByMethod(value: object, seen: Seen): unknown {
  return noteClone(seen, value, (value as { clone(): unknown }).clone());
}
