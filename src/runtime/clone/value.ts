// The deep copy of one value.
import { isFrozenData } from "../construction/frozen.js";
import { isObject, isPlain, prototypeOf, put, type Properties } from "../objects.js";
import { copyBuiltIn } from "./built-ins.js";
import { hasEntries, innermostFirst } from "./parts.js";
import { checkLater, noteClone, positionIn, type Seen } from "./seen.js";

/** How deep the call stack is trusted. */
const CLONE_DEPTH = 150;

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

function cloneContents(value: Properties, seen: Seen, isFilled: boolean): unknown {
  if (isPlain(value)) {
    const empty = noteClone(seen, value, Object.create(prototypeOf(value)) as Properties);
    return isFilled ? fillProperties(value, empty, seen) : empty;
  }
  const buffer = value.buffer as object;
  const copy = copyBuiltIn(
    value,
    (isWanted) => (isWanted || positionIn(seen, buffer) !== -1) && cloneValue(buffer, seen),
  );
  if (copy === value) return value;
  noteClone(seen, value, copy);
  if (!hasEntries(copy)) return copy;
  copy.clear();
  return isFilled ? fillEntries(value, copy, seen) : copy;
}

function cloneObject(value: Properties & Cloneable, seen: Seen, isFilled: boolean): unknown {
  if (Array.isArray(value)) {
    const empty = noteClone(seen, value, value.slice(0, 0));
    return isFilled ? fillItems(value, empty, seen) : empty;
  }
  if (value.$clone) return value.$clone(seen);
  if (typeof value.clone === "function") return cloneByMethod(value, seen);
  return value instanceof Date
    ? noteClone(seen, value, new Date(value.getTime()))
    : cloneContents(value, seen, isFilled);
}

/** Without `seen`, the value itself. */
export function cloneValue(value: unknown, seen: Seen | undefined): unknown {
  if (!isObject(value) || !seen) return value;
  const position = positionIn(seen, value);
  if (position !== -1 && seen.copies[position] !== null) return seen.copies[position];
  const depth = seen.depth || 0;
  if (depth >= CLONE_DEPTH && position === -1) return (seen.postponed ? postpone : cloneChain)(value, seen);
  seen.depth = depth + 1;
  const copy = cloneObject(value, seen, true);
  seen.depth = depth;
  return copy;
}

function copyOf(value: object, seen: Seen): unknown {
  return seen.copies[positionIn(seen, value)] ?? value;
}

/** Starts from the far end, so that each object finds its parts cloned already. */
function cloneChain(value: object, seen: Seen): unknown {
  const postponed = (seen.postponed = new Set<object>());
  innermostFirst(value, { seen, entered: new Set(), onlyArguments: false }, (each) => {
    seen.depth = 0;
    cloneValue(each, seen);
    postponed.forEach((original) => {
      const copy = copyOf(original, seen);
      if (copy !== original) fillAgain(original as Properties, copy as Properties, seen);
    });
    postponed.clear();
  });
  seen.postponed = undefined;
  seen.depth = CLONE_DEPTH;
  return copyOf(value, seen);
}

/** A chain with cycles has no far end. Its copies are made as soon as their arguments exist, and filled later. */
function postpone(value: Properties, seen: Seen): unknown {
  const entered = seen.postponed!;
  if (entered.has(value)) {
    // Its own arguments lead back to it, which `enterClone` tells by this note.
    if (value.$clone) noteClone(seen, value, null);
    const copy = cloneObject(value, seen, false);
    if (value.$clone) checkLater(seen, copy as object);
    return copy;
  }
  innermostFirst(value, { seen, entered, onlyArguments: true }, (each) => {
    if (positionIn(seen, each) === -1) cloneObject(each as Properties, seen, true);
  });
  return copyOf(value, seen);
}

/** For an object whose `clone` is not generated, and so knows nothing of the other copies. */
export function cloneByMethod(value: object, seen: Seen): unknown {
  return noteClone(seen, value, (value as { clone(): unknown }).clone());
}

/** Also undoes what a constructor has done to a copy that it was given, such as adding itself to its parent. */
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
  if (seen.keepsFrozen)
    seen.originals.forEach((original, index) => isFrozenData(original) && Object.freeze(seen.copies[index]));
  seen.checked?.forEach((each) => each.$check!());
  return copy;
}
