// The framing of a multipart body (RFC 2046, section 5.1). `Response.formData` refuses preambles and
// unquoted names, and hides the charset of a part.
import { Refusal } from "../refusal.js";
import { checkCount } from "./limits.js";

export interface RawPart {
  head: Uint8Array;
  content: Uint8Array;
}

const [TAB, LF, CR, SPACE, DASH] = [0x09, 0x0a, 0x0d, 0x20, 0x2d];
const MAX_HEAD_SIZE = 16 * 1024;

export function malformed(reason: string): Refusal {
  return new Refusal(400, `the body is not valid multipart form data: ${reason}`);
}

function hasAt(bytes: Uint8Array, index: number, expected: Uint8Array): boolean {
  for (let offset = 0; offset < expected.length; offset++) {
    if (bytes[index + offset] !== expected[offset]) return false;
  }
  return true;
}

/** If a boundary's line starts here: where the next part starts, or "last" if it closes the body. */
function afterBoundary(bytes: Uint8Array, index: number, boundary: Uint8Array): number | "last" | undefined {
  if (!hasAt(bytes, index, boundary)) return undefined;
  let end = index + boundary.length;
  if (bytes[end] === DASH && bytes[end + 1] === DASH) return "last";
  while (bytes[end] === SPACE || bytes[end] === TAB) end++;
  return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : undefined;
}

/** The index of the next CRLF, or else the length. */
function lineEnd(bytes: Uint8Array, from: number): number {
  let index = from;
  while (index < bytes.length && !(bytes[index] === CR && bytes[index + 1] === LF)) index++;
  return index;
}

function splitPart(bytes: Uint8Array, start: number, end: number): RawPart {
  let blank = start;
  while (blank < end && !(bytes[blank] === CR && bytes[blank + 1] === LF)) blank = lineEnd(bytes, blank) + 2;
  if (blank - start > MAX_HEAD_SIZE) throw malformed(`the headers of a part are over ${MAX_HEAD_SIZE} bytes`);
  return { head: bytes.subarray(start, blank), content: bytes.subarray(blank + 2, end) };
}

/** A boundary is looked for only at the start of a line, and holds no line break, so the time is linear. */
export function splitParts(bytes: Uint8Array, boundaryText: string, bodyLimit: number): RawPart[] {
  const boundary = new TextEncoder().encode(`--${boundaryText}`);
  const parts: RawPart[] = [];
  let start: number | undefined;
  for (let line = 0; line < bytes.length; line = lineEnd(bytes, line) + 2) {
    const next = afterBoundary(bytes, line, boundary);
    if (next === undefined) continue;
    if (start !== undefined) checkCount(parts.push(splitPart(bytes, start, line - 2)), "parts", bodyLimit);
    if (next === "last") return parts;
    start = next;
  }
  throw malformed(start === undefined ? "no line holds its boundary" : "it ends before its last boundary");
}
