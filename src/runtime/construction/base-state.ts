// The properties that are no field: what an undecorated base keeps, and what other code has added.
import { hasOwn, isObject, isPlain, put, type Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import { sameItems } from "../values/same.js";
import { refuseOpaque } from "./bases.js";
import type { LinkedLayout } from "./layout.js";
import { isOwnFunction, rebound } from "./own-functions.js";

export interface State {
  properties: [name: PropertyKey, descriptor: PropertyDescriptor][];
  /** All the names that the instance has, and those of the fields. */
  names: string[];
  keys: string[];
}

/** Copies containers, so that two instances do not share, say, one list of listeners. `fresh` is the copy's own. */
export function detached(value: unknown, fresh: unknown, depth: number): unknown {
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

/** The instances of a class mostly have the same keys, so the last ones are kept with what was found of them. */
export function hasUnknownProperty(instance: object, layout: LinkedLayout): boolean {
  const { order } = layout;
  let count = 0;
  for (const name in instance) {
    if (name === order[count++]) continue;
    layout.order = Object.keys(instance);
    count = layout.order.length;
    layout.knownCount = layout.order
      .concat("")
      .findIndex((each) => !layout.keys.includes(each) && !layout.functions!.includes(each));
    break;
  }
  return count > layout.knownCount;
}

export function hasState(instance: object, layout: LinkedLayout): boolean {
  return layout.hasUndecoratedBase || hasUnknownProperty(instance, layout);
}

export function stateOf(instance: Properties, layout: LinkedLayout): State {
  refuseOpaque(layout);
  const { keys } = layout;
  const names = Object.getOwnPropertyNames(instance);
  if (!sameItems(names, layout.lastNames?.[0]))
    layout.lastNames = [names, names.filter((name) => !keys.includes(name))];
  const properties: State["properties"] = [];
  const add = (name: PropertyKey): void => {
    // Newer engines keep an error's stack behind an accessor.
    const descriptor: PropertyDescriptor =
      name === "stack" && instance instanceof Error
        ? { value: instance.stack, writable: true, configurable: true }
        : Object.getOwnPropertyDescriptor(instance, name)!;
    if (!isOwnFunction(instance, descriptor.value)) properties.push([name, descriptor]);
  };
  layout.lastNames![1].forEach(add);
  Object.getOwnPropertySymbols(instance).forEach(add);
  return { properties, names, keys };
}

export function restoreState(copy: Properties, { properties, names, keys }: State): void {
  let index = 0;
  // The original has deleted it, or its constructor went another way.
  for (const name in copy) {
    const isGained = name !== names[index++] && !names.includes(name) && !keys.includes(name);
    if (isGained) Reflect.deleteProperty(copy, name);
  }
  for (const [name, descriptor] of properties) {
    const isData = "value" in descriptor;
    const value = isData && detached(descriptor.value, copy[name], 2);
    // Under a symbol, a library keeps objects that serve the one instance.
    const staysOwn =
      !isData ||
      (typeof name === "symbol" &&
        Object(value) === value &&
        (!descriptor.enumerable || copyCollection(value) === value));
    if (staysOwn && hasOwn(copy, name)) continue;
    const isOrdinary = descriptor.writable && descriptor.enumerable && name !== "__proto__";
    if (!isOrdinary || !Reflect.set(copy, name, value))
      Reflect.defineProperty(copy, name, isData ? { ...descriptor, value } : descriptor);
  }
}

export function carryState(original: Properties, copy: Properties, layout: LinkedLayout): void {
  if (hasState(original, layout)) restoreState(copy, stateOf(original, layout));
}

/** Takes the unset fields that the original lacks off the copy. */
export function keepAbsent(copy: Properties, { names, keys }: Omit<State, "properties">): void {
  for (const name of keys)
    if (copy[name] === undefined && !names.includes(name)) Reflect.deleteProperty(copy, name);
}
