// Values may come from another realm (Jest's sandbox, an iframe), so nothing here uses `instanceof`.
import { hasOwn, isObject, tagOf } from "../runtime/objects.js";

export { isRecord } from "../runtime/json/values.js";
export { isObject };

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

export function hasTag(value: unknown, tag: "Date" | "File" | "URL" | "Uint8Array"): boolean {
  return tagOf(value) === tag;
}

/** Reads an own property, so that `constructor` and `__proto__` are keys like any other. */
export function own(holder: unknown, key: string | number): unknown {
  return isObject(holder) && hasOwn(holder, key) ? holder[key] : undefined;
}

/** Applies `next` at once to a plain value, so that `extractSync` can use the result. */
export function andThen<T, R>(value: T | PromiseLike<T>, next: (value: T) => R | Promise<R>): R | Promise<R> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value as T);
}
