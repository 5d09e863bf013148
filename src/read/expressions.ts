import type * as t from "@babel/types";
import { isVariable, liesIn, rebindsThis, walk } from "./nodes.js";

/** What decides where a piece of the user's code may be moved. */
export interface ExpressionFacts {
  /** The variables that it mentions. */
  variables: Set<string>;
  /** It uses the `this`, `super` or `arguments` of the place where it was written. */
  usesThis: boolean;
  /** It awaits or yields in the function around it. */
  suspends: boolean;
  usesPrivateName: boolean;
  /** It holds a function or a branch, which a coverage tool would count once for each copy. */
  hasLogic: boolean;
}

export function inspectExpression(expression: t.Node): ExpressionFacts {
  const facts: ExpressionFacts = {
    variables: new Set(),
    usesThis: false,
    suspends: false,
    usesPrivateName: false,
    hasLogic: false,
  };
  walk({ node: expression }, (site) => {
    const { node } = site;
    const name = node.type === "Identifier" && isVariable(site) ? node.name : undefined;
    if (name !== undefined) facts.variables.add(name);
    if (node.type === "ThisExpression" || node.type === "Super" || name === "arguments") {
      facts.usesThis ||= !liesIn(site.parent, rebindsThis);
    } else if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      facts.suspends ||= !liesIn(site.parent, (outer) => "params" in outer);
    }
    facts.usesPrivateName ||= node.type === "PrivateName";
    facts.hasLogic ||=
      "params" in node || node.type === "ConditionalExpression" || node.type === "LogicalExpression";
  });
  return facts;
}

/** `a.b.c`, at the position of the node. */
export function asExpression(parts: string[], { start, end, loc }: t.Node): t.Expression {
  const last: t.Identifier = { type: "Identifier", name: parts.at(-1)!, start, end, loc };
  if (parts.length === 1) return last;
  return {
    type: "MemberExpression",
    object: asExpression(parts.slice(0, -1), last),
    property: last,
    computed: false,
    start,
    end,
    loc,
  };
}
