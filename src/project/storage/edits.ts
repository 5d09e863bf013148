// Changes to a source that leave every other byte as it was saved.
import type { Change } from "./change.js";
import { lineEndOf, withLineEnds } from "./format.js";
import type { Source } from "./source.js";

/** By offsets in the text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/**
 * Maps an offset in the text to one in the bytes. Bytes that are no UTF-8 decode to another length, but each ASCII
 * character is one byte, and every edit has one on one side. So it counts those.
 */
function byteOffsets({ bytes, text }: Source): (offset: number) => number {
  const ascii: number[] = [];
  bytes.forEach((byte, index) => byte < 0x80 && ascii.push(index));
  const first = bytes.toString("latin1", 0, 3) === "\xEF\xBB\xBF" ? 3 : 0;
  return (offset) => {
    if (offset === text.length) return bytes.length;
    const count = text.slice(0, offset).replace(/[\x80-\uFFFF]/g, "").length;
    if (text.charCodeAt(offset) < 0x80) return ascii[count]!;
    return count === 0 ? first : ascii[count - 1]! + 1;
  };
}

/** Edits at one place keep their order. */
export function planEdits(source: Source, edits: Edit[]): Change & { after: Buffer } {
  const { filename, bytes: before } = source;
  const [byteOffset, lineEnd] = [byteOffsets(source), lineEndOf(source.text)];
  const parts: Buffer[] = [];
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(before.subarray(done, byteOffset(start)), Buffer.from(withLineEnds(text, lineEnd)));
    done = byteOffset(end);
  }
  return { filename, before, after: Buffer.concat([...parts, before.subarray(done)]), isSource: true };
}
