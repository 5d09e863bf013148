import { hasOwn, isObject, isPlain, prototypeOf, put, tagOf } from "./objects.js";

/** A copy of an array, or of a built-in `Map` or `Set`. Any other value is given back. */
export function copyCollection(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice();
  const isBuiltIn =
    isObject(value) && "size" in value && hasOwn(prototypeOf(value) ?? {}, Symbol.toStringTag);
  const tag = isBuiltIn && tagOf(value);
  if (tag === "Map") return new Map(value as Map<unknown, unknown>);
  return tag === "Set" ? new Set(value as Set<unknown>) : value;
}

/** Like `copyCollection`, and copies dates, typed arrays and plain objects too. Arrays and plain objects to a `depth`. */
export function shallowCopy(value: unknown, depth = 1): unknown {
  if (!isObject(value) || !depth) return value;
  if (Array.isArray(value))
    return depth > 1 ? value.map((item) => shallowCopy(item, depth - 1)) : value.slice();
  if (tagOf(value) === "Date") return new Date((value as unknown as Date).getTime());
  // A Buffer's own `slice` shares its memory.
  if (ArrayBuffer.isView(value) && "length" in value) return Uint8Array.prototype.slice.call(value);
  if (!isPlain(value)) return copyCollection(value);
  const copy = Object.create(prototypeOf(value)) as object;
  for (const name of Object.keys(value)) put(copy, name, shallowCopy(value[name], depth - 1));
  return copy;
}
