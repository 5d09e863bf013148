import type * as t from "@babel/types";
import { forEachChild, isVariable, rebindsThis, walk } from "../../read/nodes.js";
import { boundNames } from "../../read/scope.js";
import { annotation } from "./casts.js";

export function isCallable(node: t.Node): node is t.Function {
  return "params" in node && "body" in node;
}

function usesThis(node: t.Node): boolean {
  let found = node.type === "ThisExpression";
  forEachChild(node, (child) => void (found ||= !rebindsThis(child) && usesThis(child)));
  return found;
}

/** The names that a statement declares in the function around it. */
export function declaredNames(node: t.Node): string[] {
  if (node.type === "FunctionDeclaration") return [node.id!.name];
  if (node.type === "VariableDeclarator") return boundNames(node.id);
  const names = node.type === "CatchClause" ? boundNames(node.param ?? null) : [];
  forEachChild(node, (child) => {
    if (/Statement$|^(?:Variable|Function)Declara|Clause$|Case$/.test(child.type))
      names.push(...declaredNames(child));
  });
  return names;
}

/** Returns whether the function can declare its `this`. A written parameter keeps the type that its default gives it. */
export function annotateSignature(node: t.Function, isWritten = false): boolean {
  for (const parameter of node.params) {
    if (isWritten && parameter.type === "AssignmentPattern") continue;
    const target = (parameter.type === "AssignmentPattern" ? parameter.left : parameter) as t.Identifier;
    target.typeAnnotation ??= annotation();
  }
  const takesThis = node.type !== "ArrowFunctionExpression" && (!("kind" in node) || node.kind === "method");
  const hasReceiver = node.params[0]?.type === "Identifier" && node.params[0].name === "this";
  if (takesThis && !hasReceiver && usesThis(node.body))
    node.params.unshift({ type: "Identifier", name: "this", typeAnnotation: annotation() });
  return takesThis;
}

export function annotateVariables({ declarations }: t.VariableDeclaration): void {
  for (const { id } of declarations) (id as t.Identifier).typeAnnotation ??= annotation();
}

/** `noUnusedLocals` objects to a variable that is only set. */
export function readIdleVariables(block: t.BlockStatement): void {
  const [first] = block.body;
  if (first?.type !== "VariableDeclaration") return;
  const idle = new Set(declaredNames(first));
  walk({ node: block }, (site) => {
    const { node } = site;
    const parent = site.parent?.node;
    const isSet =
      (parent?.type === "VariableDeclarator" && parent.id === node) ||
      (parent?.type === "AssignmentExpression" && parent.left === node);
    if (node.type === "Identifier" && !isSet && isVariable(site)) idle.delete(node.name);
  });
  for (const name of idle) {
    const argument: t.Identifier = { type: "Identifier", name };
    const expression: t.Expression = { type: "UnaryExpression", operator: "void", prefix: true, argument };
    block.body.splice(1, 0, { type: "ExpressionStatement", expression });
  }
}
