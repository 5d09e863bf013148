import { Refusal } from "../refusal.js";

/** The content of a query or a body: all of it without a key, else that key's value. */
export type Entries = (key?: string) => unknown;

/** A repeated key gives an array. */
export function groupEntries(pairs: Iterable<[string, unknown]>): Entries {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of pairs) {
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  }
  const valueOf = (name: string): unknown => {
    const group = groups.get(name);
    return group?.length === 1 ? group[0] : group;
  };
  // `fromEntries` defines its properties, so `__proto__` stays plain data.
  return (key) =>
    key === undefined
      ? Object.fromEntries([...groups.keys()].map((name) => [name, valueOf(name)]))
      : valueOf(key);
}

export function isWellEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** `URLSearchParams` passes bad percent-encoding in silence. Here it fails the fields that read it. */
export function urlEncodedEntries(text: string, subject: "the query" | "the form"): Entries {
  // The `&` keeps a leading `?` part of the first key.
  const decoded = new URLSearchParams(`&${text}`);
  const entries = groupEntries(decoded);
  if (isWellEncoded(text)) return entries;
  const names = [...decoded.keys()];
  const encodedPairs = text.split("&").filter((pair) => pair !== "");
  return (key) => {
    if (key === undefined) throw new Refusal(400, `${subject} has bad percent-encoding`);
    if (encodedPairs.every((pair, index) => names[index] !== key || isWellEncoded(pair))) return entries(key);
    throw new Refusal(400, `${subject} has bad percent-encoding at ${JSON.stringify(key)}`);
  };
}
