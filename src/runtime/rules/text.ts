import { tagOf } from "../objects.js";

function codePointCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

// A code point is one or two units, so `length` decides most cases.

export function hasMinLength(text: string, least: number): boolean {
  return text.length / 2 >= least || (text.length >= least && codePointCount(text) >= least);
}

export function hasMaxLength(text: string, most: number): boolean {
  return text.length <= most || (text.length / 2 <= most && codePointCount(text) <= most);
}

/** RFC 9562, section 4, of any version. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i.test(text);
}

/** For a `pattern` that the compiler could not see. */
export function plainPattern(pattern: RegExp): RegExp {
  if (tagOf(pattern) === "RegExp" && (pattern.flags === "" || pattern.flags === "u")) return pattern;
  throw new TypeError(
    `The pattern ${String(pattern)} of a rule must be a regular expression with no flag but u.`,
  );
}
