import { readFileSync } from "node:fs";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { RUNTIME_FILE, SCRIPT } from "./files.js";
import { checkOptions, pluginOptionsOf, type BundlerOptions } from "./options.js";
import { declarationHooks, type DeclarationHooks, type ViteConfig } from "./rollup-declarations.js";
import type { Transformed } from "./transform.js";

/**
 * `external` is asked before and after any plugin resolves, so the run time goes by a name that looks neither like a
 * package nor like a file in node_modules. Since it is not absolute, `preserveModules` puts it under `_virtual`.
 */
const RUNTIME_MODULE = "./derive-runtime.virtual.js";
const IS_RUNTIME_MODULE = /^\.\/derive-runtime\.virtual\.js$/;

/**
 * rollup-plugin-typescript2 checks the code that it is handed, where the other type checkers read the disk. It lists
 * the project's files before the build starts, so the declarations must be there by then.
 */
const CHECKS_WHAT_IT_GETS = "rpt2";

/** Older bundlers pass over `filter`, so each handler tests again. */
interface Hook<Handler> {
  filter: { id?: RegExp; code?: RegExp };
  handler: Handler;
}

export interface RollupPlugin extends DeclarationHooks {
  name: string;
  enforce: "pre";
  options: DeclarationHooks["buildStart"];
  resolveId: Hook<(id: string) => string | undefined>;
  load: Hook<(id: string) => string | undefined>;
  transform: Hook<
    (code: string, id: string) => Promise<Transformed | { code: string; map: null } | undefined>
  >;
}

/** For Rollup, Rolldown and Vite. It loads the rest of the package only when there is work for it. */
export function createPlugin(
  options: BundlerOptions,
  viteConfig: () => ViteConfig | undefined,
): RollupPlugin {
  checkOptions(options);
  const hooks = declarationHooks(options, viteConfig);
  const pattern = decoratorImportPattern(options.importSources);
  let isChecked = false;

  return {
    name: "derive",
    enforce: "pre",
    ...hooks,
    async options(input) {
      // The list is still as the config has it.
      const plugins = [input.plugins].flat(2);
      isChecked = plugins.some((plugin) => plugin?.name === CHECKS_WHAT_IT_GETS);
      if (isChecked) await hooks.buildStart.call(this, { ...input, plugins });
    },
    async buildStart(input) {
      if (!isChecked) await hooks.buildStart.call(this, input);
    },
    resolveId: {
      filter: { id: IS_RUNTIME_MODULE },
      handler: (id) =>
        id !== RUNTIME_MODULE ? undefined : viteConfig()?.command === "serve" ? RUNTIME_FILE : id,
    },
    load: {
      filter: { id: IS_RUNTIME_MODULE },
      handler: (id) => (id === RUNTIME_MODULE ? readFileSync(RUNTIME_FILE, "utf8") : undefined),
    },
    transform: {
      filter: { id: SCRIPT, code: pattern },
      async handler(code, id) {
        if (!SCRIPT.test(id) || !pattern.test(code)) return undefined;
        // A type checker cannot find the virtual module.
        const plugin = { ...pluginOptionsOf(options), ...(isChecked && { helpers: "inline" as const }) };
        return (await import("./transform.js")).transform(code, id, {
          plugin,
          runtime: RUNTIME_MODULE,
          isChecked,
        });
      },
    },
  };
}

export function rollupPlugin(options: BundlerOptions = {}): RollupPlugin {
  return createPlugin(options, () => undefined);
}
