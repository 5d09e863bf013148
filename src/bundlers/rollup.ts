import { readFileSync } from "node:fs";
import type { UnpluginOptions } from "unplugin";
import { decoratorImportPattern } from "../project/index.js";
import { Declarations, type Build } from "./declarations.js";
import { checkOptions, type BundlerOptions } from "./options.js";
import { runtimeFile, SCRIPT, transform } from "./transform.js";

/**
 * `external` is asked before and after any plugin resolves, so the run time goes by a name that looks neither like a
 * package nor like a file in node_modules. Since it is not absolute, `preserveModules` puts it under `_virtual`.
 */
const RUNTIME_MODULE = "./derive-runtime.virtual.js";
const IS_RUNTIME_MODULE = /^\.\/derive-runtime\.virtual\.js$/;

interface RollupContext {
  meta: { watchMode: boolean };
  warn(message: string): void;
  error(message: string): never;
}

interface ViteConfig {
  root: string;
  command: "build" | "serve";
  /** Vitest turns the watcher off for a single run. */
  server: { watch?: object | null };
  logger: { warn(message: string): void };
}

/** For Rollup, Rolldown and Vite. */
export function rollupPlugin(options: BundlerOptions = {}): UnpluginOptions {
  checkOptions(options);
  const declarations = new Declarations(options);
  let vite: ViteConfig | undefined;
  const isServing = (): boolean => vite?.command === "serve";

  const describeBuild = ({ meta }: RollupContext): Build => ({
    root: vite?.root ?? process.cwd(),
    isWatching: isServing() ? vite!.server.watch !== null : meta.watchMode,
    log: (message) => (vite?.logger ?? console).warn(message),
  });

  const hooks = {
    async buildStart(this: RollupContext): Promise<void> {
      const { warnings, error } = await declarations.beforeBuild(describeBuild(this));
      for (const warning of warnings) this.warn(warning);
      if (error) this.error(error);
    },
    closeWatcher: (): void => declarations.close(),
  };

  return {
    name: "derive",
    enforce: "pre",
    resolveId: {
      filter: { id: IS_RUNTIME_MODULE },
      handler: () => (isServing() ? runtimeFile() : RUNTIME_MODULE),
    },
    load: { filter: { id: IS_RUNTIME_MODULE }, handler: () => readFileSync(runtimeFile(), "utf8") },
    transform: {
      filter: { id: SCRIPT, code: decoratorImportPattern(options.importSources) },
      handler: (code, id) => transform(code, id, { ...options, runtime: RUNTIME_MODULE }),
    },
    rollup: hooks,
    rolldown: hooks,
    vite: {
      ...hooks,
      configResolved(config: ViteConfig): void {
        vite = config;
      },
      closeBundle(): void {
        if (isServing()) declarations.close();
      },
    },
  };
}
