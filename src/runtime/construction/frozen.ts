// Putting a value back into a copy whose constructor has frozen it, or what it stores.
import { isFunction, isObject, isPlain, prototypeOf, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

/** What an object shows of itself. A date, a URL and the like show it as text. */
function partsOf(value: Properties): unknown[] {
  if (Symbol.iterator in value) return Array.from(value as unknown as unknown[]);
  const text = value.toJSON ? JSON.stringify(value) : value instanceof RegExp && String(value);
  return text ? [text] : Object.entries(value);
}

/** Whether the constructor has made the same of a value as it did before, as `[...items]` and `dayjs(at)` do. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor || depth === 0) return false;
  if (isFunction(a.equals)) return !!a.equals(b);
  const [mine, theirs] = [partsOf(a), partsOf(b)];
  return (
    mine.length === theirs.length && mine.every((part, index) => isAlike(part, theirs[index], depth - 1))
  );
}

export function restore(copy: Properties, name: string, value: unknown, className: string): void {
  if (!Object.isFrozen(copy)) copy[name] = value;
  else if (!isAlike(copy[name], value, 64)) {
    throw new TypeError(
      `Cannot copy a ${className}: its constructor freezes it with another "${name}". Make the constructor keep a value that it has stored before, or freeze the instance afterwards.`,
    );
  }
}

/** For an instance that is nothing but its properties: where the value differs, it gives a frozen twin that has it. */
export function refreeze(copy: Properties, name: string, value: unknown): Properties {
  if (Object.is(copy[name], value)) return copy;
  if (!Object.isFrozen(copy)) return Object.assign(copy, { [name]: value });
  const descriptors = { ...Object.getOwnPropertyDescriptors(copy), [name]: { value, enumerable: true } };
  return Object.freeze(Object.create(prototypeOf(copy), descriptors) as Properties);
}

export function isFrozenData(value: unknown): boolean {
  // `isExtensible` is the quicker question, and nearly always settles it.
  return (
    isObject(value) &&
    !Object.isExtensible(value) &&
    Object.isFrozen(value) &&
    (Array.isArray(value) || isPlain(value))
  );
}

/** The value to put in the place of what the constructor has `stored`: frozen, if that is. */
export function frozenLike(stored: unknown, value: unknown): unknown {
  const copy = isFrozenData(stored) && !Object.isFrozen(value) && shallowCopy(value);
  return copy && copy !== value ? Object.freeze(copy) : value;
}
