// The deep copy of one value.
import { isObject, isPlain, put, tagOf, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import { noteClone, positionIn, type Seen } from "./seen.js";

interface Cloneable {
  /** Given `again`, it only fills that copy once more. */
  $clone?(seen: Seen, again?: unknown): unknown;
  clone?: unknown;
}

// Each of these starts from an empty copy, so that a constructor in a cycle finds no original in it.
function fillItems(items: unknown[], copy: unknown[], seen: Seen): unknown[] {
  for (let index = 0; index < items.length; index++) copy[index] = cloneValue(items[index], seen);
  return copy;
}

function fillProperties(original: Properties, copy: Properties, seen: Seen): Properties {
  for (const name of Object.keys(original)) put(copy, name, cloneValue(original[name], seen));
  return copy;
}

function fillEntries(original: object, copy: Map<unknown, unknown> | Set<unknown>, seen: Seen): unknown {
  copy.clear();
  (original as Map<unknown, unknown>).forEach((item, name) => {
    if ("add" in copy) copy.add(cloneValue(item, seen));
    else copy.set(cloneValue(name, seen), cloneValue(item, seen));
  });
  return copy;
}

function hasEntries(value: unknown): value is Set<unknown> {
  return /^(Map|Set)$/.test(tagOf(value));
}

function cloneContents(value: Properties, seen: Seen): unknown {
  if (isPlain(value)) {
    const empty = Object.create(Object.getPrototypeOf(value) as object | null) as Properties;
    return fillProperties(value, noteClone(seen, value, empty), seen);
  }
  const copy = shallowCopy(value);
  if (copy === value) return value;
  noteClone(seen, value, copy);
  return hasEntries(copy) ? fillEntries(value, copy, seen) : copy;
}

/** Without `seen`, the value itself. */
export function cloneValue(value: unknown, seen: Seen | undefined): unknown {
  if (!isObject(value) || !seen) return value;
  const position = positionIn(seen, value);
  if (position !== -1 && seen.copies[position] !== null) return seen.copies[position];
  if (Array.isArray(value)) return fillItems(value, noteClone(seen, value, value.slice(0, 0)), seen);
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

/** Undoes what a constructor has done to a copy that it was given, such as adding itself to its parent. */
function fillAgain(original: Properties & Cloneable, copy: Properties, seen: Seen): void {
  if (Object.isFrozen(copy)) return;
  if (Array.isArray(original) && Array.isArray(copy))
    fillItems(original, copy, seen).length = original.length;
  else if (original.$clone) original.$clone(seen, copy);
  else if (typeof original.clone === "function") return;
  else if (hasEntries(copy)) fillEntries(original, copy, seen);
  else if (isPlain(original)) fillProperties(original, copy, seen);
}

export function finishClone(seen: Seen, copy: unknown): unknown {
  if (seen.isMeddled)
    seen.originals.forEach((original, index) =>
      fillAgain(original as Properties, seen.copies[index] as Properties, seen),
    );
  seen.checked?.forEach((each) => each.$check!());
  return copy;
}
