import { dirname } from "node:path";
import type { TransformOptions } from "@babel/core";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import type { PluginOptions } from "../plugin/options.js";
import { configLookup, expansionOptions, findBabel, isJavaScript, loadPlugin } from "../project/index.js";

/** What Babel made of a file. The code ends in its source map. */
export interface Stage {
  code: string;
  /** It may still hold types, JSX or other decorators. */
  isRaw: boolean;
}

interface LoadedPlugin {
  key: string;
  options?: PluginOptions;
}

/** Imports stay, since the file's format is not known yet. */
const CALLER = {
  name: "babel-plugin-derive/register",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsExportNamespaceFrom: true,
  supportsTopLevelAwait: true,
};

/** Runs the project's Babel config if it takes the file, and else the plugin alone if the file needs it. */
export function compileWithBabel(text: string, filename: string): Stage | undefined {
  const babel = findBabel(dirname(filename)).loadCore();
  // Babel 7 has it too, though its types do not.
  const { loadOptionsSync } = babel as unknown as {
    loadOptionsSync(options: object): TransformOptions | null;
  };
  const config = loadOptionsSync({
    ...configLookup(filename, dirname(filename)),
    caller: CALLER,
  });
  const plugins = config?.plugins ?? [];
  const find = (key: string): LoadedPlugin | undefined =>
    (plugins as LoadedPlugin[]).find((plugin) => plugin.key === key);
  const transform = (options: TransformOptions): string =>
    babel.transformSync(text, { ...options, sourceMaps: "inline", sourceFileName: filename })!.code!;

  const listed = find("derive");
  const importSources = listed?.options?.importSources;
  const isDecorated = decoratorImportPattern(importSources).test(text);
  const isConfigured = isJavaScript(filename)
    ? isDecorated && plugins.some((plugin) => plugin !== listed)
    : find("transform-typescript");
  if (isConfigured)
    return {
      code: transform({ ...config, plugins: listed ? plugins : [loadPlugin(), ...plugins] }),
      isRaw: false,
    };
  return isDecorated
    ? { code: transform(expansionOptions(filename, { importSources })), isRaw: true }
    : undefined;
}
