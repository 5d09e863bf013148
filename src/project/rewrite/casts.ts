// Which expressions of generated code tsc would object to, and the casts that stop it.
import type * as t from "@babel/types";
import { dottedName } from "../../read/nodes.js";
import type { Fields } from "./original.js";

/** Calls that every `lib` takes with any arguments. Leaving them as they are keeps the code readable. */
const PLAIN_CALL =
  /^(?:String|Number|Boolean|Symbol(?:\.for)?|Map|Set|Date|(?:Type|Range|Syntax)?Error|Array\.isArray|JSON\.stringify|Math\.\w+|Number\.is\w+|Object\.(?:assign|create|freeze|getPrototypeOf|is|keys))$/;

/** A tsconfig may not declare these. */
export const OPTIONAL_GLOBAL = /^(?:BigInt|URL|URLSearchParams|atob|btoa)$/;

export function annotation(): t.TSTypeAnnotation {
  return { type: "TSTypeAnnotation", typeAnnotation: { type: "TSAnyKeyword" } };
}

export function cast(expression: t.Node, typeAnnotation: t.TSType): t.Expression {
  return { type: "TSAsExpression", expression: expression as t.Expression, typeAnnotation };
}

export function asAny(expression: t.Node): t.Expression {
  return cast(expression, { type: "TSAnyKeyword" });
}

export function replaceChild(parent: t.Node, key: string, child: t.Node, by: t.Node): void {
  const fields = parent as unknown as Fields;
  const held = fields[key];
  fields[key] = Array.isArray(held) ? held.with(held.indexOf(child), by) : by;
}

/** `["name" as never]`: tsc sees no member of that name, so its declaration cannot clash. Compilers still emit it. */
export function hiddenKey(key: t.Node, isComputed: boolean | null | undefined): t.Expression {
  const isName = key.type === "Identifier" && !isComputed;
  return cast(isName ? { type: "StringLiteral", value: key.name, loc: key.loc } : key, {
    type: "TSNeverKeyword",
  });
}

export function isPlainCall(node: t.Node): node is t.CallExpression {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
  const name = dottedName(node.callee)?.join(".") ?? "";
  // An error's `cause` needs a newer `lib`.
  return PLAIN_CALL.test(name) && !(name.endsWith("Error") && node.arguments.length > 1);
}

/** Whether tsc asks anything of the type of the child under this key. */
export function isDemanding(parent: t.Node, key: string): boolean {
  if (parent.type === "BinaryExpression") return key === "right" && /^in(stanceof)?$/.test(parent.operator);
  if (parent.type === "SpreadElement") return true;
  return key === "object" || key === "callee" || key === "superClass";
}
