import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Code } from "../expansion/code.js";
import { ClassEmitter } from "./class-emitter.js";
import type { Linker } from "./linker.js";

/** The call that takes the place of `Json.of`. It may stand anywhere, so its variables get a function around it. */
function companionCall(code: Code, output: ClassOutput, linker: Linker): t.CallExpression {
  const { types } = linker.host;
  const statements = new ClassEmitter(output, linker).statements([...output.before, `${code};`]);
  const { expression } = statements.pop() as t.ExpressionStatement;
  const body = types.blockStatement([...statements, types.returnStatement(expression)]);
  return statements.length === 0
    ? (expression as t.CallExpression)
    : types.callExpression(types.arrowFunctionExpression([], body), []);
}

/**
 * Gives the texts that `debug` asked for. A call may stand in an option, which is copied later, so each is changed in
 * place, and an inner one first.
 */
export function emitCompanions(linker: Linker): string[] {
  const { expansion, host } = linker;
  const texts = expansion.companions.toReversed().flatMap(({ model, code, isDebugged }) => {
    const { callee, arguments: given } = companionCall(code, expansion.outputOf(model.owner), linker);
    const { node } = model.site;
    Object.assign(node, { callee, arguments: given, typeArguments: undefined, typeParameters: undefined });
    node.leadingComments = [...(node.leadingComments ?? []), { type: "CommentBlock", value: "#__PURE__" }];
    return isDebugged
      ? `Json.of as ${model.owner.name}\n${host.print([host.types.expressionStatement(node)])}`
      : [];
  });
  return texts.reverse();
}
