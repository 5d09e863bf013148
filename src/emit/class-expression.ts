import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { inspectExpression } from "../read/expressions.js";
import type { Host } from "./host.js";

/**
 * A class expression has no statement of its own to put variables beside, so it gets a function around it.
 * A base or a key that suspends is evaluated outside that function, and passed in.
 */
export function inOwnScope(
  value: t.Expression,
  variables: t.Statement[],
  { model, expansion }: ClassOutput,
  { types }: Host,
): t.Expression {
  const parameters: t.Identifier[] = [];
  const values: t.Expression[] = [];
  const passedIn = (expression: t.Expression): t.Expression => {
    if (!inspectExpression(expression).suspends) return expression;
    const name = expansion.freshName("value");
    parameters.push(types.identifier(name));
    values.push(expression);
    return types.identifier(name);
  };

  const { node } = model.site;
  const base = node.superClass;
  // The left side is a variable of the new function.
  if (base?.type === "AssignmentExpression") base.right = passedIn(base.right);
  else if (base) node.superClass = passedIn(base);
  for (const member of node.body.body) {
    if ("computed" in member && member.computed) member.key = passedIn(member.key as t.Expression);
  }

  const body = types.blockStatement([...variables, types.returnStatement(value)]);
  return types.callExpression(types.arrowFunctionExpression(parameters, body), values);
}
