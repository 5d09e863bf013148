// The properties that are no field: what an undecorated base keeps, and what other code has added.
import { hasOwn, isObject, isPlain, put, type Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import type { LinkedLayout } from "./layout.js";
import { isOwnFunction, rebound } from "./own-functions.js";

/** Copies containers, so that two instances do not share, say, one list of listeners. `fresh` is the copy's own. */
function detached(value: unknown, fresh: unknown, depth: number): unknown {
  if (typeof value === "function") return rebound(fresh, value);
  if (!isObject(value) || depth === 0) return value;
  if (Array.isArray(value)) {
    const counterparts = ([] as unknown[]).concat(fresh);
    return value.map((item, index) => rebound(counterparts[index], item));
  }
  if (!isPlain(value)) return copyCollection(value);
  const copy = shallowCopy(value) as Properties;
  for (const name of Object.keys(copy))
    put(copy, name, detached(copy[name], (fresh as Properties | undefined)?.[name], depth - 1));
  return copy;
}

export function carryProperties(original: Properties, copy: Properties, except: PropertyKey[]): void {
  for (const name of Reflect.ownKeys(original)) {
    if (except.includes(name) || (typeof name === "symbol" && hasOwn(copy, name))) continue;
    // Newer engines keep an error's stack behind an accessor.
    const descriptor: PropertyDescriptor =
      name === "stack" && original instanceof Error
        ? { value: original.stack, writable: true, configurable: true }
        : Object.getOwnPropertyDescriptor(original, name)!;
    const isData = "value" in descriptor;
    if (isData && isOwnFunction(original, descriptor.value)) continue;
    if (isData) descriptor.value = detached(descriptor.value, copy[name], 2);
    if (isData || !hasOwn(copy, name)) Reflect.defineProperty(copy, name, descriptor);
  }
}

function hasUnknownProperty(instance: object, layout: LinkedLayout): boolean {
  const names = Object.keys(instance);
  if (names.some((name) => !layout.keys.includes(name) && !layout.functions!.includes(name))) return true;
  layout.order = names;
  return false;
}

/** Whether compiled steps cannot copy the instance. They know nothing of a property that is no field. */
export function needsLayout(instance: object, layout: LinkedLayout): boolean {
  if (!layout.isCompiled) return true;
  const { order } = layout;
  let index = 0;
  for (const name in instance) if (name !== order[index++]) return hasUnknownProperty(instance, layout);
  return false;
}
