import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Position } from "../errors.js";

/** Generated text, and where its parts come from. Lines count from 1, in the piece itself. */
export interface Piece {
  text: string;
  origins?: { generated: Position; original: Position | undefined }[];
  /** False for code of the user's that has only moved. Coverage counts that. */
  isGenerated?: boolean;
}

export interface Edit {
  start: number;
  end: number;
  pieces: Piece[];
}

export interface Edited {
  code: string;
  mappings: string;
  isGenerated(position: Position): boolean;
}

export const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;
const TOKEN = /\r\n|[\n\r\u2028\u2029]|[\w$]+|\S/g;

/** The edits do not overlap. What they leave keeps its text, and each of its tokens is mapped. */
export function applyEdits(source: string, edits: Edit[]): Edited {
  const lines: SourceMapSegment[][] = [[]];
  const lineStarts = [0];
  const spans: [start: number, end: number][] = [];
  let code = "";
  let lineStart = 0;
  let [read, sourceLine, sourceLineStart] = [0, 0, 0];

  function advance(end: number, isKept: boolean): void {
    const text = source.slice(read, end);
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (/^\s/.test(token)) {
        [sourceLine, sourceLineStart] = [sourceLine + 1, read + index + token.length];
        if (isKept) newLine(code.length + index + token.length);
      } else if (isKept) {
        lines.at(-1)!.push([code.length + index - lineStart, 0, sourceLine, read + index - sourceLineStart]);
      }
    }
    if (isKept) code += text;
    read = end;
  }

  function newLine(start: number): void {
    lines.push([]);
    lineStarts.push(start);
    lineStart = start;
  }

  function write({ text, origins = [], isGenerated }: Piece): void {
    if (isGenerated) spans.push([code.length, code.length + text.length]);
    const [first, offset] = [lines.length - 1, code.length - lineStart];
    for (const { 0: end, index } of text.matchAll(LINE_END)) newLine(code.length + index + end.length);
    for (const { generated, original } of origins) {
      const column = generated.column + (generated.line === 1 ? offset : 0);
      if (original) lines[first + generated.line - 1]?.push([column, 0, original.line - 1, original.column]);
    }
    code += text;
  }

  for (const { start, end, pieces } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    advance(Math.max(start, read), true);
    pieces.forEach(write);
    advance(Math.max(end, read), false);
  }
  advance(source.length, true);
  const isGenerated = ({ line, column }: Position): boolean => {
    const offset = lineStarts[line - 1]! + column;
    return spans.some(([start, end]) => start <= offset && offset < end);
  };
  return { code, mappings: encode(lines), isGenerated };
}
