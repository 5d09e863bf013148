import type * as t from "@babel/types";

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
  const doc = comments.findLast(
    (comment) => comment.type === "CommentBlock" && comment.value.startsWith("*"),
  );
  const lines = doc?.value.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\* ?/, "").trimEnd());
  return lines?.join("\n").trim() || undefined;
}
