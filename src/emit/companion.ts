import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Code } from "../expansion/code.js";
import type { Expansion } from "../expansion/expansion.js";
import type { ClassEmitter } from "./class-emitter.js";
import type { Host } from "./host.js";

/** The call that takes the place of `Json.of`. It may stand anywhere, so its variables get a function around it. */
function companionCall(
  code: Code,
  { before }: ClassOutput,
  emitter: ClassEmitter,
  { types }: Host,
): t.CallExpression {
  const statements = emitter.statements([...before, `${code};`]);
  const { expression } = statements.pop() as t.ExpressionStatement;
  const body = types.blockStatement([...statements, types.returnStatement(expression)]);
  return before.length === 0
    ? (expression as t.CallExpression)
    : types.callExpression(types.arrowFunctionExpression([], body), []);
}

/**
 * Gives the texts that `debug` asked for. A call may stand in an option, which is copied later, so each is changed in
 * place, and an inner one first.
 */
export function emitCompanions(
  expansion: Expansion,
  emitterOf: (output: ClassOutput) => ClassEmitter,
  host: Host,
): string[] {
  const texts = expansion.companions.toReversed().flatMap(({ model, code, isDebugged }) => {
    const output = expansion.outputOf(model.owner);
    const { callee, arguments: given } = companionCall(code, output, emitterOf(output), host);
    const { node } = model.site;
    Object.assign(node, { callee, arguments: given, typeArguments: undefined, typeParameters: undefined });
    node.leadingComments = [...(node.leadingComments ?? []), { type: "CommentBlock", value: "#__PURE__" }];
    return isDebugged
      ? `Json.of as ${model.owner.name}\n${host.print([host.types.expressionStatement(node)])}`
      : [];
  });
  return texts.reverse();
}
