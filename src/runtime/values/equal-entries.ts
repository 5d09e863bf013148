import { hash } from "./hash.js";
import type { Equal } from "./same.js";
import { traversal } from "./traversal.js";

/** A `Map`, or a `Set`, on which `get` is not called. */
type Collection = ReadonlyMap<unknown, unknown>;

/** So few entries are paired faster without hashes. */
const FEW = 8;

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
  /** The keys of `b` by their hash, so that a search starts among the likely ones. */
  const alike = new Map<number, unknown[]>();
  const all = Array.from(b.keys()).reverse();
  const hashOf = (name: unknown): number => (unpaired.length > FEW ? hash(name) : 0);
  for (const theirs of all) {
    const code = hashOf(theirs);
    if (!alike.get(code)?.push(theirs)) alike.set(code, [theirs]);
  }

  // A written `hashCode` may disagree with `equals`, and an assumption may have given the right partner to another
  // entry. So where the likely ones fail, every key is tried, and its partner has to find a new one.
  const findPartner = (mine: unknown, tried: Set<unknown>): boolean => {
    const takes = (theirs: unknown): boolean =>
      !partners.has(theirs) && fits(mine, theirs) && !!partners.set(theirs, mine);
    const takesOver = (theirs: unknown): boolean =>
      !tried.has(theirs) &&
      fits(mine, theirs) &&
      findPartner(partners.get(theirs), tried.add(theirs)) &&
      !!partners.set(theirs, mine);
    const likely = alike.get(hashOf(mine)) || [];
    for (let index = likely.length; index--;) if (takes(likely[index])) return !!likely.splice(index, 1);
    return all.some(takes) || (!!traversal().pairs && all.some(takesOver));
  };
  return unpaired.every((mine) => typeof mine === "object" && findPartner(mine, new Set()));
}
