// Jest measures coverage on the compiled file, where generated code would count as the user's. The hints that tell it
// otherwise go in last, since compilers move and drop comments.
import type { NodePath } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ALONE, babelFor, type Rewritten } from "../project/index.js";
import type { Output } from "./transformer.js";

/** `map` leads from the compiled code to the expansion, and so does that of the result. */
export function withCoverageHints({ code, map }: Output, expansion: Rewritten): Output {
  const traced = new TraceMap(map as string);
  const hint = (path: NodePath): void => {
    const { line, column } = originalPositionFor(traced, path.node.loc!.start);
    if (line === null || !expansion.isGenerated({ line, column })) return;
    path.addComment("leading", " istanbul ignore next ");
    path.skip();
  };
  const core = babelFor(expansion.map.file).loadCore();
  const result = core.transformSync(code, {
    ...ALONE,
    sourceType: "unambiguous",
    sourceMaps: true,
    inputSourceMap: typeof map === "string" ? JSON.parse(map) : map,
    plugins: [
      { visitor: { Statement: hint, Function: hint, ClassProperty: hint, ClassPrivateProperty: hint } },
    ],
  })!;
  return { code: result.code!, map: result.map };
}
