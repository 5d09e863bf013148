import { extname } from "node:path";
import type { BuildOptions, Loader, PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { isFile } from "../project/index.js";
import { Declarations } from "./declarations.js";
import { RUNTIME_FILE, SCRIPT } from "./files.js";
import { checkOptions, type BundlerOptions } from "./options.js";
import { transform, type TransformOptions } from "./transform.js";

/** esbuild does not tell a plugin that it watches. A second build does. */
function keepDeclarations(build: PluginBuild, options: BundlerOptions): void {
  const declarations = new Declarations(options);
  const root = build.initialOptions.absWorkingDir ?? process.cwd();
  let buildCount = 0;
  build.onStart(async () => {
    const { warnings, error } = await declarations.beforeBuild({
      root,
      isWatching: buildCount++ > 0,
      log: console.warn,
    });
    return { warnings: warnings.map((text) => ({ text })), errors: error ? [{ text: error }] : [] };
  });
  build.onDispose(() => declarations.close());
}

export function esbuildPlugin(options: BundlerOptions = {}): UnpluginOptions {
  checkOptions(options);
  let host: BuildOptions = {};

  // Without a bundle, the path of the run time would stay in the output.
  const transformOptions = (): TransformOptions =>
    host.bundle
      ? { ...options, runtime: RUNTIME_FILE }
      : { ...options, helpers: options.helpers ?? "inline" };

  return {
    name: "derive",
    // unplugin would try to read the virtual modules of other plugins.
    transformInclude: isFile,
    transform: {
      filter: { code: decoratorImportPattern(options.importSources) },
      handler: (code, id) => transform(code, id, transformOptions()),
    },
    esbuild: {
      onLoadFilter: SCRIPT,
      loader: (_code, path) =>
        host.loader?.[extname(path)] ?? (extname(path).replace(/\.[cm]?/, "") as Loader),
      setup(build) {
        host = build.initialOptions;
        keepDeclarations(build, options);
      },
    },
  };
}
