// Tests that only ask whether an argument is there.
import type * as t from "@babel/types";
import { isWrapper, keyName, unwrap, type Site } from "../nodes.js";
import { childOf, isSamePath, startsWith, type Bindings, type Part } from "./parts.js";

function isAbsence(node: t.Node): boolean {
  const isVoid = node.type === "UnaryExpression" && node.operator === "void";
  return isVoid || node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
}

function comparedPart(
  { left, right, operator }: t.BinaryExpression,
  find: (node: t.Node) => Part | undefined,
): Part | undefined {
  if (operator === "in") {
    const object = left.type === "StringLiteral" ? find(right) : undefined;
    return object && childOf(object, keyName(left)!);
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  if (left.type === "UnaryExpression" && left.operator === "typeof") return find(left.argument);
  return isAbsence(right) ? find(left) : isAbsence(left) ? find(right) : undefined;
}

/** The parts whose presence a test asks about, or nothing if it asks anything else. */
export function testedParts(test: t.Node, site: Site, bindings: Bindings): Part[] | undefined {
  const node = unwrap(test);
  if (node.type === "UnaryExpression" && node.operator === "!")
    return testedParts(node.argument, site, bindings);
  if (node.type === "LogicalExpression") {
    const [left, right] = [node.left, node.right].map((side) => testedParts(side, site, bindings));
    return left && right && [...left, ...right];
  }
  const find = (each: t.Node): Part | undefined => bindings.partOf(each, site);
  const part = node.type === "BinaryExpression" ? comparedPart(node, find) : find(node);
  return part && [part];
}

/**
 * The part as code sees it under a test such as `options?.x !== undefined`. Nothing if the test asks about more than
 * the presence of the part, or of an object that holds it.
 */
export function underTest(part: Part, test: t.Node, site: Site, bindings: Bindings): Part | undefined {
  const tested = testedParts(test, site, bindings);
  if (!tested?.every(({ path }) => startsWith(part.path, path))) return undefined;
  return tested.some(({ path }) => isSamePath(path, part.path)) ? { ...part, fallback: "other" } : part;
}

/** The `if` or the `?:` that the expression is in the test of. */
export function decidedBy(site: Site): t.IfStatement | t.ConditionalExpression | undefined {
  const parent = site.parent!.node;
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression")
    return parent.test === site.node ? parent : undefined;
  const isOperator = /^(Unary|Binary|Logical)Expression$/.test(parent.type);
  return isOperator || isWrapper(parent) ? decidedBy(site.parent!) : undefined;
}

export function isEmptyObject(expression: t.Node): boolean {
  const node = unwrap(expression);
  return node.type === "ObjectExpression" && node.properties.length === 0;
}
