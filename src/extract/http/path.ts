import { Refusal } from "../refusal.js";
import { own } from "../values.js";
import { isWellEncoded } from "./percent.js";

/** What Express, Fastify and Koa tell of a route. All three list its named parameters from left to right. */
export interface Route {
  /** As the client sent it: a mounted router sees only the end of it. */
  url: string;
  /** The route as written, where known. */
  pattern: string | undefined;
}

/** `edge` is what must stand on both sides of each value. */
function appearInOrder(values: unknown[], path: string, edge: string): boolean {
  let next = 0;
  return values.flat().every((value) => {
    if (value === undefined || value === "") return true;
    const text = `${edge}${String(value)}`;
    const index = path.indexOf(text + edge, next);
    next = index + text.length;
    return index !== -1;
  });
}

/** Every way to merge two lists, those with `left` earliest first. */
function merges(left: unknown[], right: unknown[]): unknown[][] {
  if (left.length === 0 || right.length === 0) return [[...left, ...right]];
  return [
    ...merges(left.slice(1), right).map((rest) => [left[0], ...rest]),
    ...merges(left, right.slice(1)).map((rest) => [right[0], ...rest]),
  ];
}

/** The orders that the route may have, the likeliest first. */
function possibleOrders(params: object, route: Route | undefined): unknown[][] {
  const values = Object.values(params);
  // Express 4 numbers its wildcards, and an object lists such keys first wherever they stood.
  let wildcards = 0;
  while (wildcards in params) wildcards++;
  if (wildcards > 0) {
    const orders = merges(values.slice(wildcards), values.slice(0, wildcards));
    return /\*.*:/.test(route?.pattern ?? "") ? orders.reverse() : orders;
  }
  // Hono's default router lists its parameters last to first, and its others do not.
  return route || values.length < 2 ? [values] : [values, [...values].reverse()];
}

function inRouteOrder(params: object, path: string, route: Route | undefined): unknown[] {
  const orders = possibleOrders(params, route);
  if (orders.length === 1) return orders[0]!;
  const decoded = `${path.includes("%") ? decodeURIComponent(path) : path}/`;
  // Whole segments are the better evidence; a parameter may also be part of one.
  return (
    orders.find((values) => appearInOrder(values, decoded, "/")) ??
    orders.find((values) => appearInOrder(values, decoded, "")) ??
    orders[0]!
  );
}

/** One of the route's parameters, by name or by position. */
export function pathParameter(params: object, key: string | number, path: string, route?: Route): unknown {
  // Some routers pass on what they could not decode.
  if (!isWellEncoded(path)) throw new Refusal(400, "the path has bad percent-encoding");
  if (typeof key === "string" || Array.isArray(params)) return own(params, key);
  return inRouteOrder(params, path, route)[key];
}
