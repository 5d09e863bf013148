// An object shares the traversal's `budget` among its parts, and hashes to 0 once there is none left.
// So cycles end, and two equal graphs hash alike wherever they loop.
import { isFunction, isObject, isPlain, tagOf, type Properties } from "../objects.js";
import { contentOf, isTypedArray } from "./content.js";
import { hashPrimitive } from "./hash-primitives.js";
import { traversal, type Traversal } from "./traversal.js";

interface Entries {
  forEach(visit: (item: unknown, name: unknown) => void): void;
}

/** An object with `equals`. The collections of Immutable.js also have `toSeq`. */
interface Hashable {
  hashCode?(): number;
  toSeq?(): Entries & { count(): number };
}

/** `shares` is the number of fields that divide the budget between them. */
export function hash(value: unknown, shares = 1): number {
  if (!isObject(value)) return hashPrimitive(value);
  const state = traversal();
  const whole = state.budget;
  if (whole < shares) return 0;
  try {
    state.budget /= shares;
    return hashObject(value, state);
  } finally {
    state.budget = whole;
  }
}

/** For a field that is declared as a `Date`. */
export function hashTime(value: unknown): number {
  const isDate = value instanceof Date || (value && tagOf(value) === "Date");
  return isDate ? (value as Date).getTime() | 0 : hash(value);
}

function hashObject(value: Properties & Hashable, state: Traversal): number {
  if (isFunction(value.equals) && !isTypedArray(value)) {
    // Immutable.js caches its hashes, which may have been taken with another budget.
    if (isFunction(value.toSeq)) return hashEntries(value.toSeq(), value.toSeq().count(), state);
    state.budget /= 8;
    return isFunction(value.hashCode) ? value.hashCode() | 0 : 0;
  }
  if (Array.isArray(value) || isTypedArray(value)) {
    let result = 1;
    state.budget /= value.length + 1;
    for (let index = 0; index < value.length; index++) result = (result * 31 + hash(value[index])) | 0;
    return result;
  }
  const tag = tagOf(value);
  if (tag === "Map" || tag === "Set") return hashEntries(value as never, value.size as number, state);
  if (isPlain(value)) {
    const names = Object.keys(value);
    const entries: Entries = { forEach: (visit) => names.forEach((name) => visit(value[name], name)) };
    return hashEntries(entries, names.length, state);
  }
  const content = contentOf(value, tag);
  return content === value ? 1 : hash(content);
}

/** The same in any order. */
function hashEntries(entries: Entries, count: number, state: Traversal): number {
  let result = 1;
  state.budget /= count * 2 + 2;
  entries.forEach((item, name) => {
    const entry = (hash(name) * 31 + hash(item)) | 0;
    result = (result + (entry ^ (entry << 13) ^ (entry >>> 7))) | 0;
  });
  return result;
}
