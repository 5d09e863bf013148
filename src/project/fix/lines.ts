// Where an added line goes, and how it is indented.
import type * as t from "@babel/types";
import { insertion, type Edit } from "../storage/edits.js";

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
