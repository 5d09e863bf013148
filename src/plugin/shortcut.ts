// Most of a compile is Babel walking the generated code, once for its scopes and once for the other plugins. If those
// only strip types, they have nothing to do there.
import type { TransformOptions } from "@babel/core";
import type * as t from "@babel/types";
import type { PlainFunction } from "../emit/linker.js";

interface LoadedPlugin {
  key: string;
  options: { optimizeConstEnums?: boolean };
}

function leavesPlainCode({ key, options }: LoadedPlugin): boolean {
  return /^(derive(-runtime)?|transform-typescript|syntax-.+)$/.test(key) && !options.optimizeConstEnums;
}

/** The presets that are left here run in passes of their own. Those, and whoever asks for the tree, need its scopes. */
export function onlyStripsTypes({ plugins, presets, ast }: TransformOptions): boolean {
  return !ast && !presets?.length && (plugins as LoadedPlugin[]).every(leavesPlainCode);
}

/**
 * Takes the bodies out of the tree, and gives the function that puts them back. Each leaves behind the variables that
 * it mentions, or the TypeScript transform would drop their imports.
 */
export function setAside(functions: PlainFunction[]): () => void {
  const bodies = functions.map(({ node }) => node.body);
  for (const { node, mentions } of functions) {
    const expression: t.Expression = { type: "ArrayExpression", elements: mentions };
    node.body = {
      type: "BlockStatement",
      body: [{ type: "ExpressionStatement", expression }],
      directives: [],
    };
  }
  return () => functions.forEach(({ node }, index) => (node.body = bodies[index]!));
}
