import type * as t from "@babel/types";
import type { Space } from "../read/scope.js";
import { forEachChild, typeParameterName } from "../read/syntax.js";
import type { Spelled } from "./reach.js";

/** A name in a type that something outside the type gives its meaning. */
interface Mention {
  node: t.Node;
  name: string;
  space: Space;
}

function leftmost(node: t.Node): t.Node {
  if (node.type === "TSQualifiedName") return leftmost(node.left);
  return node.type === "MemberExpression" ? leftmost(node.object) : node;
}

function mentionsIn(root: t.Node): Mention[] {
  const mentions: Mention[] = [];
  const bound = new Set<string>();
  const add = (reference: t.Node, space: Space): void => {
    const node = leftmost(reference);
    if (node.type === "Identifier") mentions.push({ node, name: node.name, space });
  };
  const visit = (node: t.Node): void => {
    if (node.type === "TSTypeReference") add(node.typeName, "type");
    else if (node.type === "TSTypeQuery") add(node.exprName, "value");
    else if (node.type === "TSThisType") mentions.push({ node, name: "this", space: "type" });
    else if (node.type === "TSTypeParameter") bound.add(typeParameterName(node));
    else if ("computed" in node && node.computed && "key" in node) add(node.key, "value");
    // Babel 8 keeps a mapped type's variable in `key`.
    else if (node.type === "TSMappedType" && "key" in node) bound.add((node.key as t.Identifier).name);
    forEachChild(node, visit);
  };
  visit(root);
  return mentions
    .filter(({ name, space }) => space === "value" || !bound.has(name))
    .sort((a, b) => a.node.start! - b.node.start!);
}

/** The source text of a type, with each outside name replaced by what `spell` makes of it. */
export function sliceOf(
  source: string,
  type: t.Node,
  spell: (name: string, space: Space) => Spelled,
): Spelled {
  let text = "";
  let position = type.start!;
  for (const { node, name, space } of mentionsIn(type)) {
    const spelled = spell(name, space);
    if (typeof spelled !== "string") return spelled;
    const needsParentheses =
      node.end! - node.start! < type.end! - type.start! &&
      /[|&]|=>|\s(extends)\s|^(keyof|readonly|typeof) /.test(spelled);
    text += source.slice(position, node.start!) + (needsParentheses ? `(${spelled})` : spelled);
    position = node.end!;
  }
  return (text + source.slice(position, type.end!)).replace(/\r\n?/g, "\n").replace(/^[|&]\s*/, "");
}
