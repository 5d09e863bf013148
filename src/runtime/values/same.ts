/** The comparison of parts, which the comparisons of wholes are given so that imports go one way. */
export type Equal = (a: unknown, b: unknown) => boolean;

/** Like `===`, but `NaN` is itself. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Without `equalParts`, for lists of primitives. */
export function sameItems(a?: ArrayLike<unknown>, b?: ArrayLike<unknown>, equalParts: Equal = same): boolean {
  if (a === b || !a || !b || a.length !== b.length) return a === b;
  for (let index = 0; index < a.length; index++) {
    // The engine spends its budget for inlining only on calls that happen.
    if (a[index] !== b[index] && !equalParts(a[index], b[index])) return false;
  }
  return true;
}
