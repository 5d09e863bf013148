import type * as t from "@babel/types";
import { quote, withVisibleBreaks } from "../expansion/code.js";
import type { Space } from "../read/scope.js";
import { forEachChild, typeParameterName, typeParametersOf } from "../read/nodes.js";
import type { Spelled } from "./reach.js";

/** A name in a type that something outside the type gives its meaning. */
interface Mention {
  node: t.Node;
  name: string;
  space: Space;
  /** The type variables that the type itself declares around it. */
  bound: readonly string[];
}

const BINDS_LOOSELY = /[|&]|=>|\sextends\s|^(keyof|readonly|typeof) /;

function leftmost(node: t.Node): t.Node {
  if (node.type === "TSQualifiedName") return leftmost(node.left);
  return node.type === "MemberExpression" ? leftmost(node.object) : node;
}

function inferredIn(node: t.Node, names: string[] = []): string[] {
  if (node.type === "TSInferType") names.push(typeParameterName(node.typeParameter));
  forEachChild(node, (child) => inferredIn(child, names));
  return names;
}

/** The type variables that a node declares for its child under `key`. */
function variablesFor(node: t.Node, key: string): string[] {
  if (node.type === "TSConditionalType")
    return key === "extendsType" || key === "trueType" ? inferredIn(node.extendsType) : [];
  if (node.type !== "TSMappedType") return typeParametersOf(node).map(typeParameterName);
  if (key !== "nameType" && key !== "typeAnnotation") return [];
  // Babel 8 keeps a mapped type's variable in `key`.
  return ["key" in node ? (node.key as t.Identifier).name : typeParameterName(node.typeParameter)];
}

/** The mentions, and the strings and pieces of template literals, in source order. */
function partsToRewrite(root: t.Node): (Mention | { node: t.TemplateElement | t.StringLiteral })[] {
  const parts: ReturnType<typeof partsToRewrite> = [];
  const visit = (node: t.Node, bound: readonly string[]): void => {
    const add = (reference: t.Node, space: Space): void => {
      const head = leftmost(reference);
      if (head.type === "Identifier" && (space === "value" || !bound.includes(head.name)))
        parts.push({ node: head, name: head.name, space, bound });
    };
    if (node.type === "TSTypeReference") add(node.typeName, "type");
    else if (node.type === "TSTypeQuery") add(node.exprName, "value");
    else if (node.type === "TSThisType") parts.push({ node, name: "this", space: "type", bound });
    else if (node.type === "TemplateElement" || node.type === "StringLiteral") parts.push({ node });
    else if ("computed" in node && node.computed && "key" in node) add(node.key, "value");
    forEachChild(node, (child, key) => visit(child, bound.concat(variablesFor(node, key))));
  };
  visit(root, []);
  return parts.sort((a, b) => a.node.start! - b.node.start!);
}

type Spell = (name: string, space: Space) => Spelled;

function respell({ node, name, space, bound }: Mention, type: t.Node, spell: Spell): Spelled {
  const spelled = spell(name, space);
  if (typeof spelled !== "string" || spelled === name) return spelled;
  const captor = bound.find((variable) => spelled.split(/[^\p{ID_Continue}$]+/u).includes(variable));
  if (captor)
    return {
      problem: `it declares a type variable "${captor}", which would hide the class's`,
      fix: "Rename one of the two.",
    };
  const isWhole = node.start === type.start && node.end === type.end;
  return !isWhole && BINDS_LOOSELY.test(spelled) ? `(${spelled})` : spelled;
}

/** Indenting the declarations must not reach into a literal. */
function onOneLine(node: t.TemplateElement | t.StringLiteral, written: string): string {
  if (withVisibleBreaks(written) === written && !/[\r\n]/.test(written)) return written;
  if (node.type === "StringLiteral") return quote(node.value);
  return quote(node.value.cooked ?? "")
    .slice(1, -1)
    .replace(/`|\$(?=\{)/g, "\\$&");
}

/** The source text of a type, with each outside name replaced by what `spell` makes of it. */
export function sliceOf(source: string, type: t.Node, spell: Spell): Spelled {
  if (type.type.endsWith("Keyword")) return source.slice(type.start!, type.end!);
  let text = "";
  let position = type.start!;
  for (const part of partsToRewrite(type)) {
    const { start, end } = part.node;
    const spelled =
      "name" in part ? respell(part, type, spell) : onOneLine(part.node, source.slice(start!, end!));
    if (typeof spelled !== "string") return spelled;
    text += source.slice(position, start!) + spelled;
    position = end!;
  }
  return (text + source.slice(position, type.end!)).replace(/\r\n?/g, "\n").replace(/^[|&]\s*/, "");
}
