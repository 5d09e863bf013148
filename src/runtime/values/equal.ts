import { isObject } from "../objects.js";
import { equalAssuming, equalInStages } from "./assumptions.js";
import { equalObjects } from "./equal-objects.js";
import { same } from "./same.js";
import { endComparison, traversal } from "./traversal.js";

export { same };

const CHEAP_DEPTH = 32;
const CHEAP_STEPS = 100_000;

/** Equality by content. It keeps no records until it has gone so deep or so far that there may be a cycle. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return same(a, b);
  const state = traversal();
  state.depth++;
  try {
    const isCheap = !state.pairs && state.depth < CHEAP_DEPTH && ++state.steps < CHEAP_STEPS;
    if (isCheap) return equalObjects(a, b, equal);
    return (state.stage ? equalAssuming : equalInStages)(a, b, state, equal);
  } finally {
    if (--state.depth === 0) endComparison(state);
  }
}

/** For a field that is declared as a `Date`. */
export function sameTime(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? same(a.getTime(), b.getTime()) : equal(a, b);
}
