import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { dottedName, walk } from "../read/nodes.js";
import type { ClassEmitter } from "./class-emitter.js";

/** Whether nothing can be added to the instance after the statement. */
function isFinal(statement: t.Statement): boolean {
  let found = false;
  walk({ node: statement, parent: undefined }, ({ node }) => {
    const callee = node.type === "CallExpression" ? dottedName(node.callee)?.join(".") : undefined;
    const isOnThis = node.type === "CallExpression" && node.arguments[0]?.type === "ThisExpression";
    found ||= isOnThis && /^Object\.(freeze|seal|preventExtensions)$/.test(callee ?? "");
    return !("params" in node);
  });
  return found || statement.type === "ReturnStatement";
}

/** Puts the statements that derives ask for at the end of the constructor. A class without one is given one. */
export function endConstructor({ model, afterConstruction }: ClassOutput, emitter: ClassEmitter): void {
  if (afterConstruction.size === 0) return;
  const generated = emitter.constructorOf([...afterConstruction]);
  const written = model.ownConstructor?.site.node.body.body;
  if (!written) return void model.site.node.body.body.push(generated);
  const end = written.findIndex(isFinal);
  written.splice(end === -1 ? written.length : end, 0, ...generated.body.body.slice(-afterConstruction.size));
}
