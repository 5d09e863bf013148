import type { PluginBuild } from "esbuild";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import type { BundlerOptions } from "./options.js";
import type { ViteConfig } from "./rollup-declarations.js";
import { createPlugin, rollupPlugin, type RollupPlugin } from "./rollup.js";

const GLOB = /\bimport\.meta\.glob\b/;

interface VitePlugin extends RollupPlugin {
  config(this: { meta?: { rolldownVersion?: string } } | undefined): object;
  configResolved(config: ViteConfig): void;
  closeBundle(): void;
}

/** The scan for dependencies gets these plugins too. It only looks for imports, in every file of the project. */
function isScan(plugins: ({ name?: string } | undefined)[] = []): boolean {
  return plugins.some((plugin) => plugin?.name?.startsWith("vite:dep-scan"));
}

function forRolldown(options: BundlerOptions): RollupPlugin {
  const plugin = rollupPlugin(options);
  const { filter, handler } = plugin.transform;
  let isScanning = false;
  return {
    ...plugin,
    async buildStart({ plugins }) {
      isScanning = isScan(plugins);
    },
    transform: { filter, handler: async (code, id) => (isScanning ? undefined : handler(code, id)) },
  };
}

/** The dev server bundles dependencies beforehand, with plugins of their own: Rolldown's from Vite 8 on, and esbuild's before. */
function forDependencies(options: BundlerOptions, usesRolldown: boolean): object {
  const alone: BundlerOptions = { ...options, types: false, helpers: "inline" };
  if (usesRolldown) return { rolldownOptions: { plugins: [forRolldown(alone)] } };
  const setup = async (build: PluginBuild): Promise<void> => {
    if (!isScan(build.initialOptions.plugins))
      await (await import("./esbuild.js")).esbuildPlugin(alone).setup(build);
  };
  return { esbuildOptions: { plugins: [{ name: "derive", setup }] } };
}

/** The dev server shows a `frame` below the message, and makes one of its own if there is none. */
function withFrameApart(error: unknown): unknown {
  const [message, ...frame] = error instanceof SyntaxError ? error.message.split("\n") : [];
  if (frame.length === 0) return error;
  return Object.assign(error as Error, {
    message,
    frame: frame.join("\n"),
    stack: `SyntaxError: ${message}`,
  });
}

export function vitePlugin(options: BundlerOptions = {}): VitePlugin {
  let vite: ViteConfig | undefined;
  const plugin = createPlugin(options, () => vite);
  const isServing = (): boolean => vite?.command === "serve";

  return {
    ...plugin,
    config() {
      return { optimizeDeps: forDependencies(options, !!this?.meta?.rolldownVersion) };
    },
    configResolved(config) {
      vite = config;
    },
    closeBundle() {
      if (isServing()) plugin.closeWatcher();
    },
    transform: {
      filter: { code: new RegExp(`${decoratorImportPattern(options.importSources).source}|${GLOB.source}`) },
      async handler(source, id) {
        // No line moves, so the source map need not know.
        const code = GLOB.test(source) ? (await import("./globs.js")).withoutSidecars(source, id) : source;
        const expanded = await plugin.transform.handler(code, id).catch((error: unknown) => {
          throw isServing() ? withFrameApart(error) : error;
        });
        return expanded ?? (code === source ? undefined : { code, map: null });
      },
    },
  };
}
