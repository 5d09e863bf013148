import { hasOwn, isFunction, isPlain, prototypeOf, tagOf, type Properties } from "../objects.js";
import { contentOf, isTypedArray } from "./content.js";
import { equalEntries } from "./equal-entries.js";
import { sameItems, type Equal } from "./same.js";
import { unwrapped } from "./unwrapped.js";

interface Equatable {
  equals(other: unknown): unknown;
}

function equalByMethod(a: Equatable, b: Equatable): boolean {
  // The first test is much cheaper, and nearly always enough.
  const isAlike = a.equals === b.equals && a.constructor === b.constructor;
  if (isAlike || prototypeOf(a) === prototypeOf(b)) return !!a.equals(b);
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
  if (isFunction(a.equals)) return isFunction(b.equals) && equalByMethod(a as never, b as never);
  if (isFunction(b.equals)) return false;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, equalParts);
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (tag === "Map" || tag === "Set") return equalEntries(a as never, b as never, tag === "Map", equalParts);
  if (isPlain(a) && isPlain(b)) {
    const names = Object.keys(a);
    return (
      names.length === Object.keys(b).length &&
      names.every((name) => hasOwn(b, name) && equalParts(a[name], b[name]))
    );
  }
  // A built-in may come from another realm, and so have another prototype.
  const isBuiltIn = /^(Date|RegExp|URL|URLSearchParams|ArrayBuffer|DataView)$/.test(tag);
  if (!isBuiltIn && prototypeOf(a) !== prototypeOf(b)) return false;
  const content = contentOf(a, tag);
  return content === a ? unwrapped(a) === unwrapped(b) : equalParts(content, contentOf(b, tag));
}
