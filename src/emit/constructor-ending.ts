import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { calledOnThis, walk } from "../read/nodes.js";
import type { ClassEmitter } from "./class-emitter.js";

/** Whether nothing can be added to the instance after the statement. */
function isFinal(statement: t.Statement): boolean {
  let found = false;
  walk({ node: statement }, ({ node }) => {
    found ||= /^Object\.(freeze|seal|preventExtensions)$/.test(calledOnThis(node));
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
