import { dirname, resolve } from "node:path";
import type { BabelFileResult, PluginObj } from "@babel/core";
import type { PluginOptions } from "../plugin/options.js";
import { expansionOptions, findBabel } from "../project/index.js";
import { SCRIPT } from "./files.js";

const RUNTIME_ENTRY = "babel-plugin-derive/runtime";

export interface TransformOptions extends PluginOptions {
  /** What generated code imports its helpers by, in place of the package's name, which may be external. */
  runtime?: string;
}

export interface Transformed {
  code: string;
  map: NonNullable<BabelFileResult["map"]>;
}

function redirectRuntime(_api: unknown, { runtime }: TransformOptions): PluginObj {
  return {
    visitor: {
      ImportDeclaration({ node: { source } }) {
        if (runtime && source.value === RUNTIME_ENTRY) source.value = runtime;
      },
    },
  };
}

export function transform(code: string, id: string, options: TransformOptions): Transformed {
  const { importSources, helpers = "import", runtime } = options;
  // The id of a virtual module is no path.
  const path = resolve(id.replace("\0", "").replace(/\?.*/, ""));
  const filename = SCRIPT.test(path) ? path : id;
  const babel = findBabel(dirname(path)).loadCore();
  try {
    const result = babel.transformSync(code, {
      ...expansionOptions(filename, { importSources, helpers }, [redirectRuntime, { runtime }]),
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
