// tsc reads a JavaScript class's type parameters from JSDoc, and a declaration that merges with it must repeat them.
import type * as t from "@babel/types";
import { isClass, typeArgumentsOf, walk } from "../../read/nodes.js";
import type { Babel } from "./host.js";

/** `@tag {Type} rest`, with braces two deep. */
const TAG =
  /@(template|extends|augments|type)\b[ \t]*(?:\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\})?[ \t]*([^\n*@]*)/dg;

/** `T, U` or `[T=Default]`, before a description. */
const TEMPLATE_NAMES = /^(?:\[\s*([\w$]+)\s*=([^]*)\]|[\w$]+(?:\s*,\s*[\w$]+)*)/d;

/** What JSDoc allows and a declaration file does not: `Object<K, V>`, a generic without arguments, several lines. */
const LOOSE = /\bObject\s*<|\b(?:Array|Promise|(?:Weak)?(?:Map|Set))\b(?!\s*<)|\n/;

interface Tag {
  name: string;
  type: t.TSType | undefined;
  rest: string;
  restStart: number;
}

/** The nodes have their positions in the comment, where the declarations copy their text from. */
function parseType(babel: Babel, text: string | undefined, start = 0): t.TSType | undefined {
  if (!text || LOOSE.test(text)) return undefined;
  try {
    const cast = babel
      .loadParser()
      .parseExpression("0 as ".padStart(start) + text, { plugins: ["typescript"] });
    return cast.type === "TSAsExpression" ? cast.typeAnnotation : undefined;
  } catch {
    return undefined;
  }
}

function tagsOn(babel: Babel, nodes: t.Node[]): Tag[] {
  const decorators = nodes.flatMap((node) => ("decorators" in node && node.decorators) || []);
  const comments = [
    ...[...nodes, ...decorators].flatMap((node) => node.leadingComments ?? []),
    ...decorators.flatMap((node) => node.trailingComments ?? []),
  ];
  const comment = comments.findLast(({ type, value }) => type === "CommentBlock" && value.startsWith("*"));
  if (!comment) return [];
  const start = comment.start! + "/*".length;
  return Array.from(comment.value.matchAll(TAG), ({ 1: name, 2: type, 3: rest, indices }) => ({
    name: name!,
    type: parseType(babel, type, start + (indices![2]?.[0] ?? 0)),
    rest: rest!,
    restStart: start + indices![3]![0],
  }));
}

function parametersOf(
  babel: Babel,
  { type: constraint, rest, restStart }: Tag,
  at: t.Node,
): t.TSTypeParameter[] {
  const match = TEMPLATE_NAMES.exec(rest);
  if (!match) return [];
  const fallback = parseType(babel, match[2], restStart + (match.indices![2]?.[0] ?? 0));
  return (match[1] ?? match[0]).split(/\s*,\s*/).map((name, index) => {
    const bounds = index === 0 ? { constraint, default: fallback } : {};
    return { type: "TSTypeParameter", name, loc: at.loc, ...bounds };
  });
}

function readClass(babel: Babel, node: t.Class, parent: t.Node): void {
  const tags = tagsOn(babel, parent.type.startsWith("Export") ? [parent, node] : [node]);
  const params = tags.flatMap((tag) => (tag.name === "template" ? parametersOf(babel, tag, node) : []));
  if (params.length > 0) node.typeParameters = { type: "TSTypeParameterDeclaration", params };
  const base = tags.find(({ name }) => name === "extends" || name === "augments")?.type;
  const given = base ? typeArgumentsOf(base) : [];
  if (given.length > 0) node.superTypeParameters = { type: "TSTypeParameterInstantiation", params: given };

  for (const member of node.body.body) {
    if (member.type !== "ClassPrivateProperty") continue;
    const documentedType = tagsOn(babel, [member]).find(({ name }) => name === "type")?.type;
    member.key.extra = { ...member.key.extra, documentedType };
  }
}

/** Gives the classes of a JavaScript file the nodes that TypeScript's syntax would have given them. */
export function adoptJsDocTypes(babel: Babel, program: t.Program): void {
  walk({ node: program, parent: undefined }, ({ node, parent }) => {
    if (isClass(node)) readClass(babel, node, parent!.node);
    return true;
  });
}
