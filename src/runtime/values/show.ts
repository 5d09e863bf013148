import { isFunction, isObject, isPlain, tagOf, typeName, type Properties } from "../objects.js";
import { isTypedArray } from "./content.js";
import { traversal } from "./traversal.js";

const SHOWN_DEPTH = 500;

export function showPrimitive(value: unknown): string {
  // Most strings need no escapes, and a test is much cheaper than `JSON.stringify`.
  if (typeof value === "string")
    return /[^ !#-[\]-\ud7ff]/.test(value) ? JSON.stringify(value) : '"' + value + '"';
  return typeof value === "bigint" ? String(value) + "n" : String(value);
}

function showList(items: ArrayLike<unknown>, showItem: (item: unknown) => string): string {
  let result = "";
  for (let index = 0; index < items.length; index++) result += (index ? ", " : "") + showItem(items[index]);
  return "[" + result + "]";
}

/** For lists of primitives. */
export function showItems(items: unknown): string {
  return Array.isArray(items) ? showList(items, showPrimitive) : String(items);
}

/** What `print` gives, unless the object is inside itself or lies too deep. */
export function showOnce(value: object, print: () => string): string {
  const state = traversal();
  const shown = (state.shown ||= []);
  if (shown.includes(value)) return "[Circular]";
  if (shown.length >= SHOWN_DEPTH) return "…";
  shown.push(value);
  try {
    return print();
  } finally {
    shown.pop();
  }
}

export function show(value: unknown): string {
  if (isFunction(value)) return "[Function" + (value.name && " " + value.name) + "]";
  if (!isObject(value)) return showPrimitive(value);
  if (Array.isArray(value) || isTypedArray(value)) return showOnce(value, () => showList(value, show));
  // An invalid date has no ISO form, and its `toString` says what it is.
  if (value.getTime && tagOf(value) === "Date" && !Number.isNaN(+value))
    return (value as unknown as Date).toISOString();
  if (isFunction(value.toString)) {
    const written = String(value.toString());
    const saysNothing = /^\[object .*\]$/.test(written);
    if (!saysNothing) return written;
  }
  return showOnce(value, () => {
    const parts = showParts(value);
    const prefix = isPlain(value) ? "" : typeName(value) + " ";
    return prefix + (parts.length ? "{ " + parts.join(", ") + " }" : "{}");
  });
}

function showParts(value: Properties): string[] {
  const tag = tagOf(value);
  if (tag === "Map")
    return Array.from(value as unknown as Map<unknown, unknown>, (entry) => entry.map(show).join(" => "));
  if (tag === "Set") return Array.from(value as unknown as Set<unknown>, show);
  return Object.keys(value).map((name) => name + ": " + show(value[name]));
}
