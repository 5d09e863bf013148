import { dirname } from "node:path";
import type { TransformOptions } from "@babel/core";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import type { PluginOptions } from "../plugin/options.js";
import {
  babelFor,
  configLookup,
  expansionOptions,
  isJavaScript,
  loadPlugin,
  transformText,
} from "../project/index.js";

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

interface Config {
  options: TransformOptions | null;
  plugins: LoadedPlugin[];
  /** What the config gives our plugin, but for `helpers`: the package may not be where the file can import it. */
  plugin: PluginOptions;
}

export function configFor(filename: string): Config {
  // Babel 7 has it too, though its types do not.
  const { loadOptionsSync } = babelFor(filename).loadCore() as unknown as {
    loadOptionsSync(options: object): TransformOptions | null;
  };
  const options = loadOptionsSync({ ...configLookup(filename, dirname(filename)), caller: CALLER });
  const plugins = (options?.plugins ?? []) as LoadedPlugin[];
  return {
    options,
    plugins,
    plugin: { ...plugins.find(({ key }) => key === "derive")?.options, helpers: "inline" },
  };
}

/** Runs the project's Babel config if it takes the file, and else the plugin alone if the file needs it. */
export function compileWithBabel(text: string, filename: string): Stage | undefined {
  const { options, plugins, plugin } = configFor(filename);
  const has = (name: string): boolean => plugins.some(({ key }) => key === name);
  const isDecorated = decoratorImportPattern(plugin.importSources).test(text);
  const isConfigured = isJavaScript(filename)
    ? isDecorated && plugins.some(({ key }) => key !== "derive")
    : has("transform-typescript");
  if (!isConfigured && !isDecorated) return undefined;
  const chosen = isConfigured
    ? { ...options, plugins: has("derive") ? plugins : [loadPlugin(), ...plugins] }
    : expansionOptions(filename, plugin);
  return { code: transformText(text, filename, chosen), isRaw: !isConfigured };
}
