import { isObject } from "../objects.js";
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
  const shared = new Set<unknown>();
  const unpaired: unknown[] = [];
  a.forEach((_, mine) => (b.has(mine) && fits(mine, mine) ? shared.add(mine) : unpaired.push(mine)));
  if (unpaired.length === 0) return true;
  const all = Array.from(b.keys());
  const { size } = b;
  /** For each key of `b`, its key of `a`, or `all` while it has none. */
  const partners = all.map((theirs) => (shared.has(theirs) ? theirs : all));
  /** The positions in `all` by hash, as linked lists: `size` links, then `size` heads. Each holds a position plus 1. */
  const links = new Int32Array(size * 2);
  // Multiplying spreads hashes that are evenly spaced, which a remainder would put in one list.
  const headOf = (name: unknown): number =>
    size + (unpaired.length > FEW ? (((Math.imul(hash(name), 2654435761) >>> 0) / 2 ** 32) * size) | 0 : 0);
  for (let index = size; index--;) {
    const head = headOf(all[index]);
    links[index] = links[head]!;
    links[head] = index + 1;
  }
  const takes = (mine: unknown, index: number): boolean =>
    partners[index] === all && fits(mine, all[index]) && !!(partners[index] = mine);

  // A written `hashCode` may disagree with `equals`, and an assumption may have given the right partner to another
  // entry. So where the likely ones fail, every key is tried, and its partner has to find a new one.
  const findPartner = (mine: unknown, tried?: Set<unknown>): boolean => {
    for (let link = headOf(mine); links[link]; link = links[link]! - 1) {
      if (!takes(mine, links[link]! - 1)) continue;
      links[link] = links[links[link]! - 1]!;
      return true;
    }
    const asked = tried || new Set();
    const takesOver = (theirs: unknown, index: number): boolean =>
      !asked.has(theirs) &&
      fits(mine, theirs) &&
      findPartner(partners[index], asked.add(theirs)) &&
      !!(partners[index] = mine);
    return all.some((_, index) => takes(mine, index)) || (!!traversal().pairs && all.some(takesOver));
  };
  return unpaired.every((mine) => isObject(mine) && findPartner(mine));
}
