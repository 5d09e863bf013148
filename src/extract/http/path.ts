import { Refusal } from "../refusal.js";
import { own } from "../values.js";
import { isWellEncoded } from "./entries.js";

function appearInOrder(values: unknown[], path: string | string[]): boolean {
  let next = 0;
  return values.flat().every((value) => (next = path.indexOf(String(value), next) + 1) > 0);
}

/** Hono's default router lists its parameters last to first, and its others do not. The path tells which. */
function inRouteOrder(params: object, path: string): unknown[] {
  const given = Object.values(params);
  const reversed = [...given].reverse();
  // Whole segments are the better evidence; a parameter may also be part of one, or span several.
  for (const haystack of [path.split("/").map(decodeURIComponent), decodeURIComponent(path)]) {
    const order = [given, reversed].find((values) => appearInOrder(values, haystack));
    if (order) return order;
  }
  return given;
}

/** One of the route's parameters, by name or by position. */
export function pathParameter(params: object, key: string | number, path: string): unknown {
  // Some routers pass on what they could not decode.
  if (!isWellEncoded(path)) throw new Refusal(400, "the path has bad percent-encoding");
  const value = own(params, key);
  if (value !== undefined || typeof key === "string" || Array.isArray(params)) return value;
  return inRouteOrder(params, path)[key];
}
