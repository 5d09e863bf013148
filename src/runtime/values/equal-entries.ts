import type { Equal } from "./same.js";
import { traversal } from "./traversal.js";

/** A `Map`, or a `Set`, on which `get` is not called. */
type Collection = ReadonlyMap<unknown, unknown>;

/** Whether each entry of one map or set has a partner of its own in the other. */
export function equalEntries(a: Collection, b: Collection, hasValues: boolean, equalParts: Equal): boolean {
  if (a.size !== b.size) return false;
  const fits = (mine: unknown, theirs: unknown): boolean =>
    equalParts(mine, theirs) && (!hasValues || equalParts(a.get(mine), b.get(theirs)));
  /** The keys of `a`, by those of `b`. */
  const partners = new Map<unknown, unknown>();
  const unpaired: unknown[] = [];
  a.forEach((_, mine) => {
    if (b.has(mine) && fits(mine, mine)) partners.set(mine, mine);
    else unpaired.push(mine);
  });
  if (unpaired.length === 0) return true;
  const free = Array.from(b.keys()).filter((theirs) => !partners.has(theirs));

  const findPartner = (mine: unknown, tried: Set<unknown>): boolean => {
    const index = free.findIndex((theirs) => fits(mine, theirs));
    if (index !== -1) {
      partners.set(free.splice(index, 1)[0], mine);
      return true;
    }
    // An assumption may have given the right partner to another entry, which then has to find a new one.
    if (!traversal().pairs) return false;
    for (const theirs of Array.from(partners.keys())) {
      const isCandidate = !tried.has(theirs) && fits(mine, theirs);
      if (isCandidate && findPartner(partners.get(theirs), tried.add(theirs))) {
        partners.set(theirs, mine);
        return true;
      }
    }
    return false;
  };
  return unpaired.every((mine) => typeof mine === "object" && findPartner(mine, new Set()));
}
