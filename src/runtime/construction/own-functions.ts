// A function that a class makes around `this` belongs to that instance. The constructor lists those on the
// instance itself, where the list is also found through a Proxy.
import { isObject, type Properties } from "../objects.js";
import { key } from "../published.js";

function ownFunctions(instance: object): unknown[] {
  return ((instance as Properties)[key("functions")] as unknown[] | undefined) ?? [];
}

/** `given` are the constructor's arguments: a function among those, or in one of them, is the caller's. */
export function markOwnFunctions(instance: object, values: unknown[], given: ArrayLike<unknown>): void {
  const isCallers = (value: unknown): boolean =>
    Array.from(given).some(
      (each) => each === value || (isObject(each) && Object.values(each).includes(value)),
    );
  const made = values.filter((value) => typeof value === "function" && !isCallers(value));
  Reflect.defineProperty(instance, key("functions"), {
    value: ownFunctions(instance).concat(made),
    configurable: true,
  });
}

export function isOwnFunction(instance: object, value: unknown): boolean {
  return typeof value === "function" && ownFunctions(instance).includes(value);
}

/** The value of a field as a copy takes it over: nothing, if the copy is to make its own. */
export function dataOf(instance: object, value: unknown): unknown {
  return isOwnFunction(instance, value) ? undefined : value;
}

/** Where nothing is marked, a function with the same source as the copy's own is taken for its counterpart. */
export function rebound(fresh: unknown, given: unknown): unknown {
  const areFunctions = typeof fresh === "function" && typeof given === "function";
  return areFunctions && fresh.name === given.name && String(fresh) === String(given) ? fresh : given;
}
