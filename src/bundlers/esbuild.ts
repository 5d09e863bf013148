import { readFile } from "node:fs/promises";
import { basename, dirname, extname } from "node:path";
import type { Loader, OnStartResult, Plugin, PluginBuild } from "esbuild";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { withInlineMap } from "../plugin/inline-map.js";
import { isFile, loaderOf } from "../project/index.js";
import { Declarations } from "./declarations.js";
import { RUNTIME_FILE, SCRIPT } from "./files.js";
import { checkOptions, pluginOptionsOf, type BundlerOptions } from "./options.js";
import { ofUnreadable, type Outcome } from "./outcome.js";
import { transform } from "./transform.js";

function messagesOf({ warnings, error }: Outcome): OnStartResult {
  return { warnings: warnings.map((text) => ({ text })), errors: error ? [{ text: error }] : [] };
}

/** esbuild does not tell a plugin that it watches. A second build does. */
function keepDeclarations(build: PluginBuild, options: BundlerOptions): void {
  const declarations = new Declarations(options);
  const root = build.initialOptions.absWorkingDir ?? process.cwd();
  let buildCount = 0;
  let outcome: Outcome = { warnings: [] };
  build.onStart(async () => {
    outcome = await declarations.beforeBuild({ root, isWatching: buildCount++ > 0, log: console.warn });
    // Which files the bundle has is not known yet, and esbuild prints no warning from `onEnd`.
    const { warnings } = ofUnreadable(outcome, new Set());
    return messagesOf({ ...outcome, warnings: outcome.warnings.concat(warnings) });
  });
  build.onLoad({ filter: SCRIPT }, ({ path }) => {
    const { error } = ofUnreadable(outcome, new Set([path]));
    return error ? messagesOf({ warnings: [], error }) : undefined;
  });
  build.onDispose(() => declarations.close());
}

function expandFiles({ initialOptions: host, onLoad }: PluginBuild, options: BundlerOptions): void {
  const pattern = decoratorImportPattern(options.importSources);
  onLoad({ filter: SCRIPT }, async ({ path, with: attributes }) => {
    const loader = host.loader?.[extname(path)] ?? (loaderOf(path) as Loader);
    // It may be wanted as text, or be the virtual module of another plugin.
    if (attributes?.type || !/^[jt]sx?$/.test(loader) || !isFile(path)) return undefined;
    const source = await readFile(path, "utf8");
    if (!pattern.test(source)) return undefined;

    // Without a bundle, the path of the run time would stay in the output.
    const helpers = options.helpers ?? (host.bundle ? "import" : "inline");
    const plugin = { ...pluginOptionsOf(options), helpers };
    const runtime = host.bundle ? RUNTIME_FILE : undefined;
    const { code, map } = transform(source, path, { plugin, runtime });
    // esbuild reads a source as a URL, from the file.
    const sources = [basename(path).replace(/[%#?]/g, encodeURIComponent)];
    return { contents: withInlineMap(code, { ...map, sources }), loader, resolveDir: dirname(path) };
  });
}

export function esbuildPlugin(options: BundlerOptions = {}): Plugin {
  checkOptions(options);
  return {
    name: "derive",
    async setup(build) {
      keepDeclarations(build, options);
      expandFiles(build, options);
    },
  };
}
