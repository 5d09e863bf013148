// `uniqueItems`. Each value gets a number that equal values share, from the numbers of its parts, so no two items
// are ever compared, and neither depth nor a cycle matters.
import { isObject, isPlain, tagOf, type Properties } from "../objects.js";
import { itemList, type ItemList } from "./lists.js";

/** What an object is compared by. */
interface Outline {
  /** Objects of different sorts are never equal. */
  sort: string;
  parts: unknown[];
  /** If their order does not count: how many parts make one entry. */
  entrySize?: 1 | 2;
}

/** `undefined` is for an object that equals only itself. */
type Outliner = (value: Properties) => Outline | undefined;

const FEW_ITEMS = 16;

function outlineOfProperties(value: Properties): Outline {
  if (Array.isArray(value)) return { sort: "Array", parts: Array.from(value) };
  const sort = tagOf(value);
  if (sort === "Date") return { sort, parts: [Number(value)] };
  if (sort === "Set") return { sort, parts: Array.from(value as unknown as Set<unknown>), entrySize: 1 };
  const entries =
    sort === "Map"
      ? Array.from(value as unknown as Map<unknown, unknown>)
      : Object.entries(value).filter((entry) => entry[1] !== undefined);
  return { sort, parts: entries.flat(), entrySize: 2 };
}

/** An instance may have state that is in no property. What it says of itself is all that can be seen of that. */
function outlineOfHiddenState(value: Properties): Outline | undefined {
  if (isPlain(value) || /^(Array|Date|Map|Set)$/.test(tagOf(value))) return outlineOfProperties(value);
  const describe = value.toJSON ?? value.hashCode;
  try {
    if (typeof describe === "function") return { sort: "described", parts: [describe.call(value)] };
  } catch {
    // It cannot be written, which is no reason to refuse it here.
  }
  return Object.keys(value).length > 0 ? outlineOfProperties(value) : undefined;
}

function numberer(outlineOf: Outliner): (value: unknown) => number {
  const byText = new Map<string, number>();
  const byIdentity = new Map<unknown, number>();
  const numberIn = <Key>(table: Map<Key, number>, name: Key): number => {
    if (!table.has(name)) table.set(name, byText.size + byIdentity.size);
    return table.get(name)!;
  };
  const known = (value: unknown): number =>
    isObject(value) || typeof value === "function" || typeof value === "symbol"
      ? numberIn(byIdentity, value)
      : numberIn(byText, `${typeof value} ${value as string}`);
  const textOf = ({ sort, parts, entrySize }: Outline): string => {
    const numbers = parts.map(known);
    if (!entrySize) return `[${sort} ${numbers.join()}`;
    const entries = numbers.flatMap((_, at) =>
      at % entrySize ? [] : numbers.slice(at, at + entrySize).join(":"),
    );
    return `[${sort} ${entries.sort().join()}`;
  };
  return (root) => {
    const pending: { value: unknown; outline?: Outline }[] = [{ value: root }];
    while (pending.length > 0) {
      const { value, outline } = pending.pop()!;
      if (outline) byIdentity.set(value, numberIn(byText, textOf(outline)));
      if (!isObject(value) || byIdentity.has(value)) continue;
      // Until its parts are done it stands for itself, which is what a cycle finds.
      known(value);
      const opened = outlineOf(value);
      if (!opened) continue;
      pending.push({ value, outline: opened });
      for (const part of opened.parts) if (isObject(part)) pending.push({ value: part });
    }
    return known(root);
  };
}

/** By JSON Schema's equality: the order of keys does not count, and that of items does. */
export function hasUniqueItems(list: ItemList): boolean {
  const items = itemList(list);
  if (items.length <= FEW_ITEMS && !items.some(isObject)) {
    for (let at = 1; at < items.length; at++) if (items.includes(items[at - 1], at)) return false;
    return true;
  }
  const numbers = Array.from(items, numberer(outlineOfProperties));
  if (new Set(numbers).size === numbers.length) return true;
  const hiddenNumber = numberer(outlineOfHiddenState);
  return new Set(numbers.map((number, at) => `${number} ${hiddenNumber(items[at])}`)).size === numbers.length;
}
