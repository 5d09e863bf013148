import type * as Core from "@babel/core";
import type { PluginOptions } from "../../plugin/options.js";
import { ALONE, loadPlugin } from "./host.js";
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
