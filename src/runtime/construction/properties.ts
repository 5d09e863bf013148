// Taking one property off an instance, and giving it to a copy.
import { hasOwn, isFunction, isObject, isPlain, put, typeName, type Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import { restore } from "./frozen.js";
import { isOwnFunction, rebound } from "./own-functions.js";

/** A descriptor or, to spare making one, the primitive that an ordinary property holds. `undefined` is not copied. */
export type Held = PropertyDescriptor | string | number | boolean | undefined;

/** The items, with each function of the original's own replaced by its counterpart in `fresh`, wherever that stands. */
function withOwnFunctions(items: unknown[], fresh: unknown): unknown[] {
  const unused = ([] as unknown[]).concat(fresh).filter(isFunction);
  return items.map((item) => {
    const index = unused.findIndex((each) => rebound(each, item) !== item);
    return index === -1 ? item : unused.splice(index, 1)[0];
  });
}

/** Copies containers, so that two instances do not share, say, one list of listeners. `fresh` is the copy's own. */
export function detached(value: unknown, fresh: unknown, depth: number): unknown {
  if (isFunction(value)) return withOwnFunctions([value], fresh)[0];
  if (!isObject(value) || depth === 0) return value;
  if (Array.isArray(value)) return withOwnFunctions(value, fresh);
  if (!isPlain(value)) return copyCollection(value);
  const copy = shallowCopy(value) as Properties;
  for (const name of Object.keys(copy))
    put(copy, name, detached(copy[name], (fresh as Properties | undefined)?.[name], depth - 1));
  return copy;
}

/** Whether an assignment would make such a property. */
export function isOrdinary(name: PropertyKey, { writable, enumerable }: PropertyDescriptor): boolean {
  return !!writable && !!enumerable && name !== "__proto__";
}

export function heldBy(instance: Properties, name: PropertyKey, wasOrdinary: boolean | undefined): Held {
  const value = wasOrdinary ? instance[name] : undefined;
  if (value !== undefined && typeof value !== "object" && typeof value !== "function") return value as Held;
  // Newer engines keep an error's stack behind an accessor.
  if (name === "stack" && instance instanceof Error)
    return { value: instance.stack, writable: true, configurable: true };
  const descriptor = Object.getOwnPropertyDescriptor(instance, name)!;
  return isOwnFunction(instance, descriptor.value) ? undefined : descriptor;
}

export function giveHeld(copy: Properties, name: PropertyKey, held: Held): void {
  if (typeof held !== "object") return held === undefined ? undefined : assignOrDefine(copy, name, held);
  const { value: given, enumerable } = held;
  const isAccessor = !("value" in held);
  // Under a symbol, a library keeps objects that serve the one instance, such as the listeners of an `EventTarget`.
  const isOwn =
    typeof name === "symbol" &&
    Object(given) === given &&
    !(enumerable && /^(Array|Map|Set)$/.test(typeName(given)));
  if ((isAccessor || isOwn) && hasOwn(copy, name)) return;
  const value = isAccessor || detached(given, copy[name], 2);
  if (isOrdinary(name, held)) assignOrDefine(copy, name, value);
  else defineHeld(copy, name, isAccessor ? held : { ...held, value });
}

function assignOrDefine(copy: Properties, name: PropertyKey, value: unknown): void {
  try {
    copy[name] = value;
  } catch {
    // A getter stands in the way, or the copy is frozen.
    defineHeld(copy, name, { value, writable: true, enumerable: true, configurable: true });
  }
}

/** A frozen copy takes no property, and is refused if it would then differ. */
function defineHeld(copy: Properties, name: PropertyKey, held: PropertyDescriptor): void {
  const isLost = !Reflect.defineProperty(copy, name, held) && held.enumerable && "value" in held;
  if (isLost && typeof name === "string" && Object.isFrozen(copy))
    restore(copy, name, held.value, typeName(copy));
}
