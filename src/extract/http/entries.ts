import { Refusal } from "../refusal.js";
import { isRecord, own } from "../values.js";

/** The content of a query or a body: all of it without a key, else that key's value. */
export type Entries = (key?: string) => unknown;

export function addTo<Item>(groups: Map<string, Item[]>, name: string, item: Item): void {
  const group = groups.get(name);
  if (group) group.push(item);
  else groups.set(name, [item]);
}

/**
 * A repeated key gives an array. An item is decoded only when a field asks for it, so a bad one fails just
 * the fields that read it. `decode` gets the key that was asked for, which is never the client's text.
 */
export function groupedEntries<Item>(
  groups: Map<string, Item[]>,
  decode: (item: Item, key: string | undefined) => unknown,
): Entries {
  const valueOf = (group: Item[], key?: string): unknown =>
    group.length === 1 ? decode(group[0]!, key) : group.map((item) => decode(item, key));
  return (key) => {
    // `fromEntries` defines its properties, so `__proto__` stays plain data.
    if (key === undefined)
      return Object.fromEntries(Array.from(groups, ([name, group]) => [name, valueOf(group)]));
    const group = groups.get(key);
    return group && valueOf(group, key);
  };
}

export function valueEntries(value: unknown): Entries {
  return (key) => {
    if (key === undefined) return value;
    if (!isRecord(value)) throw new Refusal(400, "the body must be an object");
    return own(value, key);
  };
}

/** ` at "name"`, for a message. */
export function atKey(key: string | undefined): string {
  return key === undefined ? "" : ` at ${JSON.stringify(key)}`;
}
