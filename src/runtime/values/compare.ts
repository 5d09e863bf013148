import { isObject, tagOf, typeName } from "../objects.js";
import { isTypedArray } from "./content.js";

export type Sign = -1 | 0 | 1;

interface Comparable {
  compareTo(other: unknown): number;
}

// Values of different kinds go in this order.
const UNDEFINED = 0;
const NULL = 1;
const BOOLEAN = 2;
const NUMERIC = 3;
const STRING = 4;
const DATE = 5;
const LIST = 6;
const COMPARABLE = 7;

function orderKindOf(value: unknown): number {
  if (typeof value === "string") return STRING;
  if (typeof value === "number" || typeof value === "bigint") return NUMERIC;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === undefined) return UNDEFINED;
  if (value === null) return NULL;
  if (isObject(value)) {
    if (typeof value.compareTo === "function") return COMPARABLE;
    if (Array.isArray(value) || isTypedArray(value)) return LIST;
    if (tagOf(value) === "Date") return DATE;
  }
  throw new TypeError(
    `@Ord found a value with no order (${typeName(value)}). Give its field \`by\` or \`skip\`, or its class a compareTo().`,
  );
}

export function signOf(order: number): Sign {
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

/** For two primitives of one kind. `NaN` goes last. */
function comparePrimitives(a: number, b: number): Sign {
  return a < b ? -1 : a > b ? 1 : signOf(Number(a !== a) - Number(b !== b));
}

export function compareValues(a: unknown, b: unknown): Sign {
  if (a === b) return 0;
  const kind = orderKindOf(a);
  const otherKind = orderKindOf(b);
  if (kind !== otherKind) return signOf(kind - otherKind);
  if (kind === COMPARABLE) return signOf((a as Comparable).compareTo(b));
  if (kind === LIST) return compareLists(a as unknown[], b as unknown[]);
  if (kind === DATE) return comparePrimitives((a as Date).getTime(), (b as Date).getTime());
  return comparePrimitives(a as number, b as number);
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Sign {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareValues(a[index], b[index]);
    if (order !== 0) return order;
  }
  return signOf(a.length - b.length);
}

// The rest give what `compareValues` gives, and are quicker for the type that a field declares.

export function compareNumbers(a: unknown, b: unknown): Sign {
  if (typeof a !== "number" || typeof b !== "number") return compareValues(a, b);
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : compareValues(a, b);
}

/** The caller tests for `===`, which is cheaper where the engine knows the strings of one field. */
export function compareUnlikeStrings(a: unknown, b: unknown): Sign {
  if (typeof a !== "string" || typeof b !== "string") return compareValues(a, b);
  return a < b ? -1 : 1;
}

export function compareTimes(a: Date | undefined, b: Date | undefined): Sign {
  // Unlike `instanceof`, this is the very check that the engine makes for `getTime`.
  const gap = a?.constructor === Date && b?.constructor === Date ? a.getTime() - b.getTime() : NaN;
  return gap < 0 ? -1 : gap > 0 ? 1 : gap === 0 ? 0 : compareValues(a, b);
}

/** For the option `compare`, which is never given an unset value. */
export function compareWith(a: unknown, b: unknown, compare: (a: unknown, b: unknown) => number): Sign {
  const rankOf = (value: unknown): number =>
    value === undefined ? UNDEFINED : value === null ? NULL : COMPARABLE;
  const isSet = rankOf(a) === COMPARABLE && rankOf(b) === COMPARABLE;
  return signOf(isSet ? compare(a, b) : rankOf(a) - rankOf(b));
}
