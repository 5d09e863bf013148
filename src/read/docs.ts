import type * as t from "@babel/types";

const isDoc = ({ type, value }: t.Comment): boolean => type === "CommentBlock" && value.startsWith("*");

/** A doc comment without its stars. */
export function docText(comment: t.Comment | undefined): string | undefined {
  if (!comment || !isDoc(comment)) return undefined;
  const lines = comment.value.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\* ?/, "").trimEnd());
  return lines.join("\n").trim() || undefined;
}

/** The text of the doc comment on a declaration, before or after its decorators. */
export function readDoc(node: t.Node): string | undefined {
  const decorators = ("decorators" in node && node.decorators) || [];
  const comments = [
    ...(node.leadingComments ?? []),
    ...decorators.flatMap((decorator) => [
      ...(decorator.leadingComments ?? []),
      ...(decorator.trailingComments ?? []),
    ]),
  ];
  return docText(comments.findLast(isDoc));
}
