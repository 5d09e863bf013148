// Where in the user's text each change goes, and how it is spaced.
import type * as t from "@babel/types";
import type { Change } from "./changes.js";
import { LINE_END, type Edit, type Piece } from "./text.js";

export interface Layout {
  source: string;
  /** Generated code shares the user's lines, so that each keeps its number. Otherwise it gets lines of its own. */
  keepsLines: boolean;
  print(node: t.Node, parent: t.Node): Piece[];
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

function replacing({ source, keepsLines }: Layout, start: number, end: number, pieces: Piece[]): Edit {
  if (!keepsLines) return { start, end, pieces: indented(pieces, indentAt(source, start)) };
  return {
    start,
    end,
    pieces: [...pieces, { text: source.slice(start, end).match(LINE_END)?.join("") ?? "" }],
  };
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

function insertion(
  layout: Layout,
  { nodes, after, parent }: Change & { kind: "insert" },
  first: t.Node | undefined,
): Edit[] {
  const { source, keepsLines } = layout;
  const at = after ? after.end! : startOfList(source, parent, first);
  const isOpen =
    !!after &&
    source[at - 1] !== ";" &&
    !(
      source[at - 1] === "}" &&
      !/Property$|^(?:Expression|Variable|ExportNamed|ExportDefault)/.test(declared(after).type)
    );
  const closing: Edit[] = isOpen ? [{ start: at, end: at, pieces: [{ text: ";" }] }] : [];
  const printed = nodes.map((node) => layout.print(node, parent));
  if (keepsLines)
    return [...closing, { start: at, end: at, pieces: printed.flatMap((each) => [{ text: " " }, ...each]) }];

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
  const [rest] = /^(?:[ \t]*\/\/.*)?/.exec(source.slice(at, at + 1000))!;
  const endsLine = /^[ \t]*(?:\r?\n|$)/.test(source.slice(at + rest.length, at + rest.length + 200));
  if (startsLine) return [{ start: at, end: at, pieces: [...pieces, { text: `\n${indent}` }] }];
  return [
    ...closing,
    {
      start: at + rest.length,
      end: at + rest.length,
      pieces: endsLine ? pieces : [...pieces, { text: `\n${outer}` }],
    },
  ];
}

function declared(node: t.Node): t.Node {
  return (
    ("declaration" in node && node.declaration?.type.endsWith("Declaration") && node.declaration) || node
  );
}

/** `firstOf` gives the entry that a list started with. */
export function editsFor(
  change: Change,
  layout: Layout,
  firstOf: (parent: t.Node) => t.Node | undefined,
): Edit[] {
  switch (change.kind) {
    case "remove":
      return [removal(layout, change.node)];
    case "insert":
      return insertion(layout, change, firstOf(change.parent));
    case "replace": {
      const { node, by, parent } = change;
      const pieces = layout.print(by, parent);
      const needsParentheses =
        by.type === "AssignmentExpression" ||
        (by.type === "TSAsExpression" && parent.type !== "VariableDeclarator");
      return [
        replacing(
          layout,
          node.start!,
          node.end!,
          needsParentheses ? [{ text: "(" }, ...pieces, { text: ")" }] : pieces,
        ),
      ];
    }
    case "name": {
      const { node } = change;
      const next = node.typeParameters?.start ?? node.superClass?.start ?? node.body.start!;
      const at = layout.source.lastIndexOf("class", next - "class".length) + "class".length;
      return [{ start: at, end: at, pieces: [{ text: ` ${node.id!.name}` }] }];
    }
  }
}
