// Changes to a source that leave every other byte as it was saved.
import type * as t from "@babel/types";
import { lineEndOf, withLineEnds } from "../storage/format.js";
import { decodeUtf8, type Source } from "../storage/source.js";

/** By offsets in the text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The white space before a node, if nothing else stands there on its line. */
export function indentOf(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || /[\r\n]/.test(text[start - 1]!) ? text.slice(start, offset) : undefined;
}

const REST_OF_LINE = /[ \t;]*(?:\/\*[^\r\n]*?\*\/[ \t]*)*(?:\/\/[^\r\n]*)?(?=[\r\n]|$)/y;

/** A statement on a line of its own after another, and after the comment that ends that one's line. */
export function lineAfter(text: string, statement: t.Node, line: string): Edit {
  // Without semicolons, the one that guards the next line counts as this statement's.
  const end =
    statement.start! +
    text
      .slice(statement.start!, statement.end!)
      .replace(/[\r\n]\s*;$/, "")
      .trimEnd().length;
  REST_OF_LINE.lastIndex = end;
  const rest = REST_OF_LINE.exec(text);
  const added = `\n${indentOf(text, statement.start!) ?? ""}${line}`;
  return rest ? insertion(end + rest[0].length, added) : insertion(end, added.replace(/;?$/, ";"));
}

/** Decoding changes the length of everything but ASCII, and every edit has an ASCII character on one side. */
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
export function edited(source: Source, edits: Edit[]): Source {
  const [byteOffset, lineEnd] = [byteOffsets(source), lineEndOf(source.text)];
  const parts: Buffer[] = [];
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(source.bytes.subarray(done, byteOffset(start)), Buffer.from(withLineEnds(text, lineEnd)));
    done = byteOffset(end);
  }
  const bytes = Buffer.concat([...parts, source.bytes.subarray(done)]);
  return { ...source, bytes, text: decodeUtf8(bytes) };
}
