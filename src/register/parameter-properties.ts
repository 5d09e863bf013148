import type { PluginObj, types as t } from "@babel/core";
import { expansionOptions, transformText } from "../project/index.js";
import { readParameter } from "../read/constructor.js";

function isSuperCall(node: t.Statement): boolean {
  return (
    node.type === "ExpressionStatement" &&
    node.expression.type === "CallExpression" &&
    node.expression.callee.type === "Super"
  );
}

/** As tsc has it: a field before the others, which is assigned as soon as there is a `this`. */
function lowering({ types }: { types: typeof t }): PluginObj {
  return {
    visitor: {
      ClassMethod({ node, parent }) {
        const names = node.params
          .map(readParameter)
          .flatMap(({ isProperty, name }) => (isProperty ? name! : []));
        if (names.length === 0) return;
        node.params = node.params.map((each) =>
          each.type === "TSParameterProperty" ? each.parameter : each,
        );
        const assignments = names.map((name) => {
          const field = types.memberExpression(types.thisExpression(), types.identifier(name));
          return types.expressionStatement(types.assignmentExpression("=", field, types.identifier(name)));
        });
        node.body.body.splice(node.body.body.findIndex(isSuperCall) + 1, 0, ...assignments);
        const body = parent as t.ClassBody;
        body.body = [...names.map((name) => types.classProperty(types.identifier(name))), ...body.body];
      },
    },
  };
}

/** The rest of the types stay. The code ends in its source map. */
export function lowerParameterProperties(code: string, filename: string): string {
  return transformText(code, filename, expansionOptions(filename, {}, lowering));
}
