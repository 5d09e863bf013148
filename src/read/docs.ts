// Doc comments, and the tags in them.
import type * as t from "@babel/types";
import type { ClassModel } from "./model.js";

/** A piece of a comment, and where it starts in the file. */
export interface Excerpt {
  text: string;
  start: number;
}

/** `@name {type} text`. The text runs to the comment's end. */
export interface Tag extends Excerpt {
  name: string;
  type?: Excerpt;
}

const isDoc = ({ type, value }: t.Comment): boolean => type === "CommentBlock" && value.startsWith("*");

/** The doc comment of a declaration, before or after its decorators. `nodes` may start with its `export`. */
export function findDoc(...nodes: t.Node[]): t.Comment | undefined {
  const comments = nodes.flatMap((node) => [
    ...(node.leadingComments ?? []),
    ...(("decorators" in node && node.decorators) || []).flatMap((decorator) => [
      ...(decorator.leadingComments ?? []),
      ...(decorator.trailingComments ?? []),
    ]),
  ]);
  return comments.findLast(isDoc);
}

/** The text of a declaration's doc comment, without its stars. */
export function readDoc(node: t.Node): string | undefined {
  const lines = findDoc(node)?.value.split(/\r\n?|\n/) ?? [];
  return (
    lines
      .map((line) => line.replace(/^\s*\* ?/, "").trimEnd())
      .join("\n")
      .trim() || undefined
  );
}

/** It may stand before or after `export`. */
export function docOfClass({ statement, site }: ClassModel): string | undefined {
  return (statement && readDoc(statement.node)) ?? readDoc(site.node);
}

/** Where the brace that starts `text` is closed. */
function closingBrace(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[{}]/g)) {
    if (token === "{") depth++;
    if (token === "}" && --depth === 0) return index;
  }
  return text.length;
}

export function tagsOf(comment: t.Comment | undefined): Tag[] {
  if (!comment || !isDoc(comment)) return [];
  const doc = comment.value.replace(/^([ \t]*)\*/gm, "$1 ");
  const excerpt = (from: number, to?: number): Excerpt => ({
    text: doc.slice(from, to),
    start: comment.start! + "/*".length + from,
  });
  return [...doc.matchAll(/(?<=\s)@(\w+)\s*/g)].map(({ 0: head, 1: name, index }) => {
    const open = index + head.length;
    if (doc[open] !== "{") return { name: name!, ...excerpt(open) };
    const close = open + closingBrace(doc.slice(open));
    const rest = excerpt(doc.length - doc.slice(close + 1).trimStart().length);
    return { name: name!, type: excerpt(open + 1, close), ...rest };
  });
}

/** What a tag documents if it is `@param name` or `@param [name]`. */
export function parameterOf({ name, text }: Tag): { name: string; isBracketed: boolean } | undefined {
  const match = name === "param" && /^(\[?)([\p{ID_Continue}$.]+)/u.exec(text);
  return match ? { name: match[2]!, isBracketed: !!match[1] } : undefined;
}

/** What a tag declares if it is `@template T, U` or `@template [T=Default]`. */
export function templateOf({ name, text, start }: Tag): { names: string[]; fallback?: Excerpt } {
  const match = name === "template" && /^\[?\s*([\w$]+(?:\s*,\s*[\w$]+)*)(?:\s*=([^\n@]*)\])?/d.exec(text);
  if (!match) return { names: [] };
  const fallback =
    text[0] === "[" && match[2] ? { text: match[2], start: start + match.indices![2]![0] } : undefined;
  return { names: match[1]!.split(/\s*,\s*/), fallback };
}
