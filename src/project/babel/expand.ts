import type * as Core from "@babel/core";
import type { PluginOptions } from "../../plugin/options.js";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import { ALONE, loadPlugin } from "./host.js";
import { syntaxOf } from "./syntax.js";

/** Matches every file that the plugin would act on, and few others. It refuses an import from its own entry. */
export function decoratorImportPattern(importSources: string[] = []): RegExp {
  const specifiers = [DECORATORS_SOURCE, "babel-plugin-derive", ...importSources];
  const escaped = specifiers.map((specifier) => specifier.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`["'](?:${escaped.join("|")})["']`);
}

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
