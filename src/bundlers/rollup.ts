import { readFileSync } from "node:fs";
import type { UnpluginOptions } from "unplugin";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { RUNTIME_FILE, SCRIPT } from "./files.js";
import { checkOptions, type BundlerOptions } from "./options.js";
import { declarationHooks, type ViteConfig } from "./rollup-declarations.js";

/**
 * `external` is asked before and after any plugin resolves, so the run time goes by a name that looks neither like a
 * package nor like a file in node_modules. Since it is not absolute, `preserveModules` puts it under `_virtual`.
 */
const RUNTIME_MODULE = "./derive-runtime.virtual.js";
const IS_RUNTIME_MODULE = /^\.\/derive-runtime\.virtual\.js$/;

/** For Rollup, Rolldown and Vite. It loads the rest of the package only when there is work for it. */
export function rollupPlugin(options: BundlerOptions = {}): UnpluginOptions {
  checkOptions(options);
  let vite: ViteConfig | undefined;
  const isServing = (): boolean => vite?.command === "serve";
  const hooks = declarationHooks(options, () => vite);

  return {
    name: "derive",
    enforce: "pre",
    resolveId: {
      filter: { id: IS_RUNTIME_MODULE },
      handler: () => (isServing() ? RUNTIME_FILE : RUNTIME_MODULE),
    },
    load: { filter: { id: IS_RUNTIME_MODULE }, handler: () => readFileSync(RUNTIME_FILE, "utf8") },
    transform: {
      filter: { id: SCRIPT, code: decoratorImportPattern(options.importSources) },
      handler: async (code, id) =>
        (await import("./transform.js")).transform(code, id, { ...options, runtime: RUNTIME_MODULE }),
    },
    rollup: hooks,
    rolldown: hooks,
    vite: {
      ...hooks,
      configResolved(config: ViteConfig): void {
        vite = config;
      },
      closeBundle(): void {
        if (isServing()) hooks.closeWatcher();
      },
    },
  };
}
