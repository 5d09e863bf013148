// A function that a class makes around `this` belongs to that instance. The constructor lists those on the
// instance itself, where the list is also found through a Proxy.
import { isFunction, isObject, type Properties } from "../objects.js";
import { key } from "../published.js";

/** The function, and the argument that it wraps, if any. */
type Mark = [made: unknown, wrapped: unknown];

function marksOf(instance: object): Mark[] {
  return ((instance as Properties)[key("functions")] as Mark[] | undefined) ?? [];
}

function markOf(instance: object, value: unknown): Mark | undefined {
  return isFunction(value) ? marksOf(instance).find((mark) => mark[0] === value) : undefined;
}

/** `given` are the constructor's arguments: a function among those, or in one of them, is the caller's. */
export function markOwnFunctions(
  instance: object,
  values: unknown[],
  given: ArrayLike<unknown>,
  wrapped = -1,
): void {
  const isCallers = (value: unknown): boolean =>
    Array.from(given).some(
      (each) => each === value || (isObject(each) && Object.values(each).includes(value)),
    );
  const made = values.filter((value) => isFunction(value) && !isCallers(value));
  const value = marksOf(instance).concat(made.map((each): Mark => [each, given[wrapped]]));
  Reflect.defineProperty(instance, key("functions"), { value, configurable: true });
}

export function isOwnFunction(instance: object, value: unknown): boolean {
  return !!markOf(instance, value);
}

/** What the constructor of a copy is given for a field. To make a function of its own, that is what this one wraps. */
export function dataOf(instance: object, value: unknown): unknown {
  const mark = markOf(instance, value);
  return mark ? mark[1] : value;
}

/** Where nothing is marked, a function with the same source as the copy's own is taken for its counterpart. */
export function rebound(fresh: unknown, given: unknown): unknown {
  const areFunctions = isFunction(fresh) && isFunction(given);
  return areFunctions && fresh.name === given.name && String(fresh) === String(given) ? fresh : given;
}
