// Where in the user's text each change goes, and how it is spaced.
import type * as t from "@babel/types";
import type { Change } from "./changes.js";
import { LINE_END, type Edit, type Piece } from "./text.js";

export interface Layout {
  source: string;
  /** Generated code shares the user's lines, so that each keeps its number. Otherwise it gets lines of its own. */
  keepsLines: boolean;
  print(node: t.Node): Piece[];
}

function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", offset - 1) + 1, offset + 1))![0];
}

/** Inside a template literal, an indent would be part of the text. */
function indented(pieces: Piece[], indent: string): Piece[] {
  return pieces.map(({ text }) => ({
    text: hasTemplateLines(text) ? text : text.replace(/\n(?=.)/g, `\n${indent}`),
  }));
}

function hasTemplateLines(text: string): boolean {
  return text.replace(/\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`/g, "").includes("`");
}

function adding(at: number, ...pieces: Piece[]): Edit {
  return { start: at, end: at, pieces };
}

function replacing({ source, keepsLines }: Layout, start: number, end: number, pieces: Piece[]): Edit {
  if (!keepsLines) return { start, end, pieces: indented(pieces, indentAt(source, start)) };
  const lineEnds = source.slice(start, end).match(LINE_END) ?? [];
  return { start, end, pieces: [...pieces, { text: lineEnds.join("") }] };
}

function removal(layout: Layout, { start, end, type }: t.Node): Edit {
  const space = type === "Decorator" ? /\s*/y : /[ \t]*\r?\n?/y;
  space.lastIndex = end!;
  return replacing(layout, start!, end! + (layout.keepsLines ? 0 : space.exec(layout.source)![0].length), []);
}

/** Where the first entry of a list goes. A file's header and directives stay above it. */
function startOfList(source: string, parent: t.Node, first: t.Node | undefined): number {
  if (parent.type === "Program" || parent.type === "SwitchCase") return first!.start!;
  return ("directives" in parent && parent.directives.at(-1)?.end) || source.indexOf("{", parent.start!) + 1;
}

/** Whether the next statement or member would run into this one, for want of a semicolon. */
function isOpenEnded(source: string, node: t.Node): boolean {
  const last = source[node.end! - 1];
  const mayEndInObject = /Property$|^(?:Expression|Variable|ExportNamed|ExportDefault)/.test(
    declared(node).type,
  );
  return last !== ";" && (last !== "}" || mayEndInObject);
}

function insertion(layout: Layout, { nodes, after, first, parent }: Change & { kind: "insert" }): Edit[] {
  const { source, keepsLines } = layout;
  const at = after ? after.end! : startOfList(source, parent, first);
  const closing = after && isOpenEnded(source, after) ? [adding(at, { text: ";" })] : [];
  const printed = nodes.map((node) => layout.print(node));
  if (keepsLines) return [...closing, adding(at, ...printed.flatMap((each) => [{ text: " " }, ...each]))];

  const startsLine = !after && at === first?.start && /^(?:Program|SwitchCase)$/.test(parent.type);
  const outer = indentAt(source, parent.start!);
  const isOnOwnLine = !!first && source.slice(parent.start!, first.start!).includes("\n");
  const indent = parent.type === "Program" ? "" : isOnOwnLine ? indentAt(source, first.start!) : `${outer}  `;
  const isLong = (index: number): boolean => printed[index]?.some(({ text }) => text.includes("\n")) ?? false;
  const pieces = printed.flatMap((each, index) => {
    const isSpaced =
      index === 0 ? !!after && parent.type !== "BlockStatement" : isLong(index) || isLong(index - 1);
    const lineEnd = { text: `${isSpaced ? "\n" : ""}\n${indent}` };
    return [...(startsLine && index === 0 ? [] : [lineEnd]), ...indented(each, indent)];
  });
  if (startsLine) return [adding(at, ...pieces, { text: `\n${indent}` })];
  // A comment at the end of the line stays there.
  const end = at + /^(?:[ \t]*\/\/.*)?/.exec(source.slice(at))![0].length;
  const endsLine = /^[ \t]*(?:\r?\n|$)/.test(source.slice(end));
  return [...closing, adding(end, ...pieces, { text: endsLine ? "" : `\n${outer}` })];
}

function declared(node: t.Node): t.Node {
  return (
    ("declaration" in node && node.declaration?.type.endsWith("Declaration") && node.declaration) || node
  );
}

export function editsFor(change: Change, layout: Layout): Edit[] {
  switch (change.kind) {
    case "remove":
      return [removal(layout, change.node)];
    case "insert":
      return insertion(layout, change);
    case "replace": {
      const { node, by, parent } = change;
      const needsParentheses =
        by.type === "AssignmentExpression" ||
        (by.type === "TSAsExpression" && parent.type !== "VariableDeclarator");
      const pieces = needsParentheses
        ? [{ text: "(" }, ...layout.print(by), { text: ")" }]
        : layout.print(by);
      return [replacing(layout, node.start!, node.end!, pieces)];
    }
    case "name": {
      const { node } = change;
      const next = node.typeParameters?.start ?? node.superClass?.start ?? node.body.start!;
      const at = layout.source.lastIndexOf("class", next - "class".length) + "class".length;
      return [adding(at, { text: ` ${node.id!.name}` })];
    }
  }
}
