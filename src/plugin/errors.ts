import type { BabelFile } from "@babel/core";
import type { Problem } from "../problems.js";

/** One error with a code frame for each problem. Its `loc` is the first one's, for tools that show an overlay. */
export function errorFor(problems: Problem[], { path }: BabelFile): Error {
  const frames = problems.map(
    ({ node, message }) => path.buildCodeFrameError.call({ hub: path.hub, node }, message).message,
  );
  const heading =
    frames.length > 1 ? [`${frames.length} errors in the decorators of babel-plugin-derive.`] : [];
  const { line, column } = problems[0]!.node.loc?.start ?? {};
  return Object.assign(new SyntaxError([...heading, ...frames].join("\n\n")), { loc: { line, column } });
}
