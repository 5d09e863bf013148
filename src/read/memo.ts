export interface Memoizing {
  memo?: Map<unknown, unknown>;
}

/**
 * Computes a fact once for each owner, and keeps it on the owner. In a `WeakMap`, a value that refers to its key
 * survives the quick garbage collections, and takes the file's whole syntax tree with it.
 */
export function memoized<Owner extends Memoizing, Fact>(
  compute: (owner: Owner) => Fact,
): (owner: Owner) => Fact {
  return (owner) => {
    const memo = (owner.memo ??= new Map());
    let fact = memo.get(compute) as Fact | undefined;
    if (fact === undefined) memo.set(compute, (fact = compute(owner)));
    return fact;
  };
}
