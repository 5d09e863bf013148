import { resolve } from "node:path";
import type { BabelFileResult, PluginObj } from "@babel/core";
import type { PluginOptions } from "../plugin/options.js";
import { expansionOptions, babelFor, isJavaScript, rewrite, RUNTIME_ENTRY } from "../project/index.js";
import { SCRIPT } from "./files.js";

export interface TransformOptions {
  plugin: PluginOptions;
  /** What generated code imports its helpers by, in place of the package's name, which may be external. */
  runtime?: string | undefined;
  /** A type checker reads the result. */
  isChecked?: boolean;
}

export interface Transformed {
  code: string;
  map: NonNullable<BabelFileResult["map"]>;
}

function redirectRuntime(_api: unknown, { runtime }: Pick<TransformOptions, "runtime">): PluginObj {
  return {
    name: "derive-runtime",
    visitor: {
      ImportDeclaration({ node: { source } }) {
        if (runtime && source.value === RUNTIME_ENTRY) source.value = runtime;
      },
    },
  };
}

export function transform(
  code: string,
  id: string,
  { runtime, isChecked, ...options }: TransformOptions,
): Transformed {
  const plugin = { ...options.plugin, helpers: options.plugin.helpers ?? "import" };
  // The id of a virtual module is no path.
  const path = resolve(id.replace("\0", "").replace(/\?.*/, ""));
  const filename = SCRIPT.test(path) ? path : id;
  try {
    if (isChecked && !isJavaScript(filename)) {
      const specifier = runtime ?? RUNTIME_ENTRY;
      const rewritten = rewrite(code, filename, { plugin, keepsLines: true, runtime: { specifier } });
      return { code: rewritten.code, map: rewritten.map };
    }
    const core = babelFor(path).loadCore();
    const result = core.transformSync(code, {
      ...expansionOptions(filename, plugin, [redirectRuntime, { runtime }]),
      sourceMaps: true,
      sourceFileName: filename,
      // The message may end up in a browser's overlay.
      highlightCode: false,
    })!;
    return { code: result.code!, map: result.map! };
  } catch (error) {
    // The code frame says where. Bundlers would print Babel's call stack below it.
    if (error instanceof SyntaxError) error.stack = `SyntaxError: ${error.message}`;
    throw error;
  }
}
