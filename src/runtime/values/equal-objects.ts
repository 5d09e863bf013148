import { hasOwn, isPlain, tagOf, type Properties } from "../objects.js";
import { contentOf, isTypedArray } from "./content.js";
import { equalEntries } from "./equal-entries.js";
import { sameItems, type Equal } from "./same.js";
import { unwrapped } from "./unwrapped.js";

interface Equatable {
  equals(other: unknown): unknown;
}

function hasEquals(value: object): value is Equatable {
  return typeof (value as Partial<Equatable>).equals === "function";
}

function isOfOneClass(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

function equalByMethod(a: Equatable, b: Equatable): boolean {
  // The first test is much cheaper, and nearly always enough.
  const isAlike = a.equals === b.equals && a.constructor === b.constructor;
  if (isAlike || isOfOneClass(a, b)) return !!a.equals(b);
  // Across classes, an `equals` may convert its argument, or refuse it.
  try {
    return !!(a.equals(b) && b.equals(a));
  } catch {
    return false;
  }
}

/** One level of the comparison, by the kind of the objects. */
export function equalObjects(a: Properties, b: Properties, equalParts: Equal): boolean {
  if (isTypedArray(a) || isTypedArray(b)) return tagOf(a) === tagOf(b) && sameItems(a as never, b as never);
  if (hasEquals(a)) return hasEquals(b) && equalByMethod(a, b);
  if (hasEquals(b)) return false;
  if (Array.isArray(a)) return Array.isArray(b) && equalItems(a, b, equalParts);
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (tag === "Map" || tag === "Set") return equalEntries(a as never, b as never, tag === "Map", equalParts);
  if (isPlain(a) && isPlain(b)) {
    const names = Object.keys(a);
    const isShared = (name: string): boolean => hasOwn(b, name) && equalParts(a[name], b[name]);
    return names.length === Object.keys(b).length && names.every(isShared);
  }
  // A built-in may come from another realm, and so have another prototype.
  const isBuiltIn = /^(Date|RegExp|URL|URLSearchParams|ArrayBuffer|DataView)$/.test(tag);
  if (!isBuiltIn && !isOfOneClass(a, b)) return false;
  const content = contentOf(a, tag);
  return content === a ? unwrapped(a) === unwrapped(b) : equalParts(content, contentOf(b, tag));
}

function equalItems(a: unknown[], b: unknown[], equalParts: Equal): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalParts(a[index], b[index])) return false;
  return true;
}
