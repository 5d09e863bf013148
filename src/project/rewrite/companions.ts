// The call that the plugin puts in the place of `Json.of<T>()` is untyped, so a cast gives it the type back.
import type * as t from "@babel/types";
import { forEachChild, typeArgumentsOf } from "../../read/nodes.js";
import { cast, replaceChild } from "./casts.js";
import type { Original } from "./original.js";

const PURE: t.Comment = { type: "CommentBlock", value: "#__PURE__" };

function typed(
  { callee, arguments: given }: t.CallExpression,
  params: t.TSType[],
  typesFrom: string,
): t.Node {
  const list = { type: "TSTypeParameterInstantiation", params };
  // Babel 7 and 8 differ on the node of an import type, and on the key of the arguments.
  const typeName = { type: "Identifier", name: `import(${JSON.stringify(typesFrom)}).Companion` };
  const type = { type: "TSTypeReference", typeName, typeParameters: list, typeArguments: list } as t.TSType;
  return cast({ type: "CallExpression", callee, arguments: given, leadingComments: [PURE] }, type);
}

export function isCompanionCast(node: t.Node): boolean {
  return node.type === "TSAsExpression" && node.expression.leadingComments?.[0] === PURE;
}

/** `typesFrom` is a module that exports `Companion`. */
export function castCompanions(parent: t.Node, original: Original, typesFrom: string): void {
  forEachChild(parent, (node, key) => {
    castCompanions(node, original, typesFrom);
    if (node.type !== "CallExpression" || typeArgumentsOf(node).length > 0) return;
    const written = original.fieldsAt(node);
    const types = written?.type === "CallExpression" ? typeArgumentsOf(written as unknown as t.Node) : [];
    if (types.length > 0) replaceChild(parent, key, node, typed(node, types, typesFrom));
  });
}
