// Where each line of a sidecar comes from. The origin rides at the end of its line until the text is final.
import type * as t from "@babel/types";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";

const MARK = "\0";

const DECLARED_NAME =
  /^(\s*(?:(?:export|default|function|const|get|set|interface|namespace|type|readonly) (?=[^\s(<]))*)("[^"]*"|\[[^\]]*\]|[\p{ID_Continue}$]+)/u;

/** Marks the lines that declare something and have no origin yet. `originOf` is given the declared name. */
export function withOrigins(text: string, originOf: (name: string) => t.Node): string {
  const mark = (line: string): string => {
    const name = line.includes(MARK) ? undefined : DECLARED_NAME.exec(line)?.[2];
    const place = name && originOf(name.replace(/^"|"$/g, "")).loc;
    if (!place) return line;
    const { start, end } = place;
    const endColumn = end.line === start.line ? end.column : start.column + 1;
    return line + MARK + [start.line, start.column, endColumn].join();
  };
  return text.split("\n").map(mark).join("\n");
}

/** The line without its origin, and that as a source map has it: from the declared name to its place in the source. */
export function takeOrigin(markedLine: string): { text: string; segments: SourceMapSegment[] } {
  const [text = "", origin] = markedLine.split(MARK);
  const declared = origin && DECLARED_NAME.exec(text);
  if (!declared) return { text, segments: [] };
  const [line, start, end] = origin.split(",").map(Number) as [number, number, number];
  const nameStart: SourceMapSegment = [declared[1]!.length, 0, line - 1, start];
  return { text, segments: [nameStart, [declared[0].length, 0, line - 1, end]] };
}
