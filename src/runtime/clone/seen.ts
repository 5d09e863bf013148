// The copy of each object that one `clone()` has met. Classes of other files and releases are given it, so its
// shape is published.
import { isFrozenData } from "../construction/frozen.js";
import { typeName } from "../objects.js";

interface Checked {
  $check?(): void;
}

export interface Seen {
  originals: object[];
  /** In the same order. `null` marks an instance whose constructor still waits for its arguments. */
  copies: unknown[];
  /** Searching a short list is several times faster than a `Map`, so this is only made for a long one. */
  positions: Map<object, number> | undefined;
  checked: Checked[] | undefined;
  isMeddled: boolean;
  /** How many objects are being cloned inside each other. */
  depth?: number;
  /** In a long chain, the originals whose copies are made first and filled later. */
  postponed?: Set<object>;
  /** A constructor freezes what it stores, so what is frozen in the original is in the clone too. */
  keepsFrozen?: boolean;
}

const SHORT_LIST = 48;

export function startClone(): Seen {
  return {
    originals: [],
    copies: [],
    positions: undefined,
    checked: undefined,
    isMeddled: false,
    depth: 0,
    postponed: undefined,
    keepsFrozen: false,
  };
}

export function positionIn({ originals, positions }: Seen, original: object): number {
  if (positions) return positions.get(original) ?? -1;
  let position = originals.length - 1;
  while (position >= 0 && originals[position] !== original) position--;
  return position;
}

/** For an object that has not been met before. */
export function noteClone<Copy>(seen: Seen, original: object, copy: Copy): Copy {
  const count = seen.originals.push(original);
  seen.copies.push(copy);
  if (seen.positions) seen.positions.set(original, count - 1);
  else if (count > SHORT_LIST) seen.positions = new Map(seen.originals.map((each, index) => [each, index]));
  return copy;
}

/**
 * What to clone a constructor's arguments with. If they have led back to the instance, that is nothing: it is then
 * made from the original's values, and given the cloned ones once they exist.
 */
export function enterClone(seen: Seen, original: object): Seen | undefined {
  if (positionIn(seen, original) !== -1) return undefined;
  noteClone(seen, original, null);
  return seen;
}

/** After `enterClone`: the copy that was made first. */
export function settleClone<Copy>(seen: Seen, original: object, made: Copy): Copy {
  return (seen.copies[positionIn(seen, original)] ??= made) as Copy;
}

/** Putting a value back into a frozen copy may have made a twin of it, which the rest of a cycle would not know. */
export function replaceClone(seen: Seen, original: object, made: unknown, copy: unknown): void {
  const position = positionIn(seen, original);
  if (seen.copies[position] !== made && seen.copies[position] !== copy) {
    throw new TypeError(
      `Cannot clone a ${typeName(original)} that is inside itself: its constructor freezes it with other values than it is given. Store them as they are.`,
    );
  }
  seen.copies[position] = copy;
}

/** A check must see the whole graph, so it waits. */
export function checkLater(seen: Seen, copy: Checked): void {
  if (copy.$check) (seen.checked ??= []).push(copy);
}

/** For the arguments of a constructor that may change them, and so must never be given the original's. */
export function meddled(seen: Seen): Seen {
  seen.isMeddled = true;
  return seen;
}

/** Is shown what a constructor has stored. The clone that replaces it may still be unfinished, so freezing waits. */
export function noteStored(seen: Seen, stored: unknown): void {
  seen.keepsFrozen ||= isFrozenData(stored);
}
