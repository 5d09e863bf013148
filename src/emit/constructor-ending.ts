import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { calledOnThis, codeIn } from "../read/nodes.js";
import type { ClassEmitter } from "./class-emitter.js";

/** Whether nothing can be added to the instance after the statement. */
function isFinal(statement: t.Statement): boolean {
  if (statement.type === "ReturnStatement") return true;
  const code = codeIn({ node: statement }, (node) => "params" in node);
  return code.some(({ node }) => /^Object\.(freeze|seal|preventExtensions)$/.test(calledOnThis(node)));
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
