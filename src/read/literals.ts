import type * as t from "@babel/types";
import { keyName, unwrap } from "./nodes.js";

export type Literal = string | number | bigint | boolean;

export function literalValue(expression: t.Node): Literal | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "BigIntLiteral":
      return BigInt(node.value);
    case "TemplateLiteral":
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
    case "UnaryExpression": {
      const operand = node.operator === "-" ? literalValue(node.argument) : undefined;
      return typeof operand === "number" || typeof operand === "bigint" ? -operand : undefined;
    }
    default:
      return undefined;
  }
}

/** The literal as it is written in source. */
export function literalText(value: Literal): string {
  return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
}

/** The values of a TypeScript `enum` by name, unless one of them is computed. */
export function enumMembers(declaration: t.TSEnumDeclaration): Map<string, Literal> | undefined {
  // Babel 8 moved the members into a body node.
  const { members } = (declaration as { body?: { members: t.TSEnumMember[] } | null }).body ?? declaration;
  const values = new Map<string, Literal>();
  let value: Literal | undefined = -1;
  for (const { id, initializer } of members) {
    value = initializer ? literalValue(initializer) : Number(value) + 1;
    if (value === undefined) return undefined;
    values.set(keyName(id)!, value);
  }
  return values;
}
