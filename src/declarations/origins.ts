// Where each line of a sidecar comes from. The origin rides at the end of its line until the text is final.
import type * as t from "@babel/types";

/** Columns of one line, from 0. */
interface Span {
  start: number;
  end: number;
}

/** From the name that a line declares to a place in the source. */
export interface Link {
  from: Span;
  to: Span & { line: number };
}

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
    return (
      line + MARK + [start.line, start.column, end.line === start.line ? end.column : start.column + 1].join()
    );
  };
  return text.split("\n").map(mark).join("\n");
}

export function takeOrigin(markedLine: string): { text: string; link?: Link } {
  const [text = "", origin] = markedLine.split(MARK);
  const declared = origin && DECLARED_NAME.exec(text);
  if (!declared) return { text };
  const [line, start, end] = origin.split(",").map(Number) as [number, number, number];
  return {
    text,
    link: { from: { start: declared[1]!.length, end: declared[0].length }, to: { line, start, end } },
  };
}
