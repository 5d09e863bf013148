import { isObject, isPlain, tagOf, typeName, type Properties } from "../objects.js";
import { isTypedArray } from "./content.js";
import { traversal } from "./traversal.js";

const SHOWN_DEPTH = 500;

export function showPrimitive(value: unknown): string {
  // Most strings need no escapes, and a test is much cheaper than `JSON.stringify`.
  if (typeof value === "string")
    return /[^ !#-[\]-\ud7ff]/.test(value) ? JSON.stringify(value) : '"' + value + '"';
  return typeof value === "bigint" ? String(value) + "n" : String(value);
}

/** For lists of primitives. */
export function showItems(items: unknown): string {
  if (!Array.isArray(items)) return String(items);
  let result = "";
  for (let index = 0; index < items.length; index++)
    result += (index ? ", " : "") + showPrimitive(items[index]);
  return "[" + result + "]";
}

/** What `print` gives, unless the object is inside itself or lies too deep. */
export function showOnce<Value extends object>(value: Value, print: (value: Value) => string): string {
  const shown = (traversal().shown ||= []);
  if (shown.includes(value)) return "[Circular]";
  if (shown.length >= SHOWN_DEPTH) return "…";
  shown.push(value);
  try {
    return print(value);
  } finally {
    shown.pop();
  }
}

export function show(value: unknown): string {
  if (typeof value === "function") return "[Function" + (value.name && " " + value.name) + "]";
  if (!isObject(value)) return showPrimitive(value);
  if (Array.isArray(value) || isTypedArray(value)) return showOnce<ArrayLike<unknown>>(value, showList);
  if (value.getTime && tagOf(value) === "Date") return showDate(value as unknown as Date);
  if (typeof value.toString === "function") {
    const written = String(value.toString());
    const saysNothing = /^\[object .*\]$/.test(written);
    if (!saysNothing) return written;
  }
  return showOnce(value, showContents);
}

function showDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString();
}

function showList(items: ArrayLike<unknown>): string {
  return "[" + Array.from(items, show).join(", ") + "]";
}

function showContents(value: Properties): string {
  const tag = tagOf(value);
  const entries = value as unknown as Map<unknown, unknown>;
  const parts: string[] = [];
  if (tag === "Map") entries.forEach((item, name) => parts.push(show(name) + " => " + show(item)));
  else if (tag === "Set") entries.forEach((item) => parts.push(show(item)));
  else Object.keys(value).forEach((name) => parts.push(name + ": " + show(value[name])));
  const prefix = isPlain(value) ? "" : typeName(value) + " ";
  return prefix + (parts.length === 0 ? "{}" : "{ " + parts.join(", ") + " }");
}
