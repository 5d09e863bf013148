import type * as Core from "@babel/core";
import type { PluginOptions } from "../../plugin/options.js";
import { ALONE, babelFor, loadPlugin } from "./host.js";
import { syntaxOf } from "./syntax.js";

/** Babel's options for expanding a file and doing nothing else to it: types, JSX and other decorators stay. */
export function expansionOptions(
  filename: string,
  options: PluginOptions,
  ...after: Core.PluginItem[]
): Core.TransformOptions {
  return {
    ...ALONE,
    filename,
    sourceType: "unambiguous",
    parserOpts: { plugins: syntaxOf(filename) },
    plugins: [[loadPlugin(), options], ...after],
  };
}

/** The result ends in its source map. */
export function transformText(text: string, filename: string, options: Core.TransformOptions): string {
  const mapped = { ...options, sourceMaps: "inline", sourceFileName: filename } as const;
  return babelFor(filename).loadCore().transformSync(text, mapped)!.code!;
}
