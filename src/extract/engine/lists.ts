// How the places that hold only text spell a list.
import { hasTag } from "../values.js";
import type { Origin } from "./origin.js";

/** A comma inside `"…"`, or inside the `<…>` of a Link header, belongs to its item. */
function splitHeader(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let closer: string | undefined;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (closer) {
      if (character === "\\") index++;
      else if (character === closer) closer = undefined;
    } else if (character === '"') closer = '"';
    else if (character === "<" && index <= start + 1) closer = ">";
    else if (character === ",") {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return closer ? text.split(",") : [...items, text.slice(start)];
}

function parseJsonArray(text: string): unknown[] | undefined {
  try {
    return text.startsWith("[") ? (JSON.parse(text) as unknown[]) : undefined;
  } catch {
    return undefined;
  }
}

/** `[a, b]` or `['a']`, but not the addresses `[::1],[::2]`. */
function isBracketedList(text: string): boolean {
  return /^\[[^\]]*\]$/.test(text) && /[,"']/.test(text);
}

/** The items of a header or an environment variable; `undefined` for a list in brackets that is not JSON. */
export function splitList(text: string, { place }: Origin): unknown[] | undefined {
  if (place === "env") {
    const array = parseJsonArray(text.trim());
    if (array || isBracketedList(text.trim())) return array;
  }
  const items = place === "header" ? splitHeader(text) : text.split(",");
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

/** Express 5 and Next.js hand over a wildcard as its segments. */
export function joinSegments(raw: unknown, { source }: Origin): unknown {
  return source === "path" && Array.isArray(raw) ? raw.join("/") : raw;
}

/** What a value may mean where no annotation tells a list from a single value. The usual meaning is first. */
export function readingsOf(raw: unknown, origin: Origin): unknown[] {
  if (Array.isArray(raw)) {
    if (origin.source === "cookie") return [raw[0], raw];
    return origin.source === "path" ? [raw, joinSegments(raw, origin)] : [raw];
  }
  if (origin.list === "commas" && typeof raw === "string") return [raw, splitList(raw, origin)];
  const isItem = origin.place !== "text" && (typeof raw === "string" || hasTag(raw, "File"));
  return origin.list && isItem ? [raw, [raw]] : [raw];
}
