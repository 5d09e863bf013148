import { isObject, prototypeOf, typeName } from "../objects.js";
import { published } from "../published.js";
import type { Sign } from "./compare.js";

/** What a class publishes under `order`: the comparison of its fields and its bases', and its name. */
type ClassOrder = [compare: (a: unknown, b: unknown) => Sign, name: string];

/** The comparison of a base's fields. One without the decorator has none. */
export function baseOrder(Base: unknown): ClassOrder[0] {
  const order = published<ClassOrder>(Base, "order");
  return order ? order[0] : () => 0;
}

/** One for each class of the value that has the decorator, base first. */
function ordersOf(value: unknown): ClassOrder[] {
  const orders: ClassOrder[] = [];
  for (let Class: unknown = isObject(value) && value.constructor; Class; Class = prototypeOf(Class)) {
    const order = published<ClassOrder>(Class, "order");
    if (order && order[0] !== orders[0]?.[0]) orders.unshift(order);
  }
  return orders;
}

/**
 * Instances of two classes go by the fields that they share, and then by class. If they tied there instead,
 * one instance could tie with two others that differ, and a sort would go wrong.
 */
export function compareAcross(a: object, b: unknown): Sign {
  const mine = ordersOf(a);
  const theirs = ordersOf(b);
  let shared = 0;
  while (mine[shared] && mine[shared]![0] === theirs[shared]?.[0]) shared++;
  if (shared === 0) throw unordered(a, b, "They need a base in common that has @Ord.");
  const order = mine[shared - 1]![0](a, b);
  if (order !== 0) return order;
  const name = mine[shared]?.[1] ?? "";
  const otherName = theirs[shared]?.[1] ?? "";
  if (name !== otherName) return name < otherName ? -1 : 1;
  if (name) throw unordered(a, b, "Subclasses go by name, so give them different names.");
  return 0;
}

function unordered(a: unknown, b: unknown, advice: string): TypeError {
  return new TypeError(`Cannot compare ${typeName(a)} with ${typeName(b)}. ${advice}`);
}
