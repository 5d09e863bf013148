import { parseCookie } from "cookie";
import { decodePercent } from "./percent.js";

const AS_SENT = { decode: (text: string): string => text };

/** Quotes are no part of the value. What is not valid percent-encoding was never encoded. */
function decode(text: string): string {
  const value = text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
  return decodePercent(value) ?? value;
}

/** A browser repeats a name that is set for several paths, the closest first. `all` gives those as an array. */
export function readCookie(header: string, name: string, all = false): string | string[] | undefined {
  // `parseCookie` keeps the first of a name.
  const values = (all ? header.split(";") : [header])
    .map((pairs) => parseCookie(pairs, AS_SENT)[name])
    .filter((value) => value !== undefined)
    .map(decode);
  return values.length > 1 ? values : values[0];
}
