import { resolve } from "node:path";
import type { Declarations } from "./declarations.js";
import { inBackground } from "./in-background.js";
import type { BundlerOptions } from "./options.js";
import { ofUnreadable, type Outcome } from "./outcome.js";

interface Context {
  meta: { watchMode: boolean };
  warn(message: string): void;
  error(message: string): never;
  getModuleIds(): Iterable<string>;
}

export interface ViteConfig {
  root: string;
  command: "build" | "serve";
  /** Vitest turns the watcher off for a single run. */
  server: { watch?: object | null };
  logger: { warn(message: string): void };
  plugins: readonly { name: string }[];
}

export interface DeclarationHooks {
  buildStart(
    this: Context,
    input: { plugins?: ({ name?: string } | undefined)[]; cwd?: string },
  ): Promise<void>;
  buildEnd(this: Context, failure?: Error): Promise<void>;
  closeWatcher(): void;
}

/** Plugins that read the declarations while the build runs. */
const TYPE_CHECKER = /checker|dts|typescript|rpt2/;

function hasTypeChecker(plugins: unknown): boolean {
  return Array.isArray(plugins) && plugins.some((plugin) => TYPE_CHECKER.test(plugin?.name));
}

function report(context: Context, { warnings, error }: Outcome): void {
  for (const warning of warnings) context.warn(warning);
  if (error) context.error(error);
}

export function declarationHooks(
  options: BundlerOptions,
  viteConfig: () => ViteConfig | undefined,
): DeclarationHooks {
  let declarations: Declarations | undefined;
  let pending: Promise<Outcome> | undefined;
  return {
    async buildStart({ plugins, cwd }) {
      if (options.types === false) return;
      const vite = viteConfig();
      const root = vite?.root ?? resolve(cwd ?? "");
      const isServing = vite?.command === "serve";
      const isWatching = isServing ? vite.server.watch !== null : this.meta.watchMode;
      if (isServing || isWatching || hasTypeChecker(vite?.plugins ?? plugins)) {
        declarations ??= new (await import("./declarations.js")).Declarations(options);
        const log = (message: string): void => (vite?.logger ?? console).warn(message);
        const outcome = await declarations.beforeBuild({ root, isWatching, log });
        report(this, outcome);
        if (isServing) report(this, ofUnreadable(outcome, new Set()));
        else pending = Promise.resolve({ warnings: [], unreadable: outcome.unreadable });
      } else {
        pending ??= inBackground(options, root);
      }
    },
    async buildEnd(failure) {
      const outcome = await pending;
      pending = undefined;
      if (!outcome) return;
      const bundled = outcome.unreadable?.length ? Array.from(this.getModuleIds(), (id) => resolve(id)) : [];
      // The build's own failure matters more, and an error from here would hide it.
      for (const { warnings, error } of [outcome, ofUnreadable(outcome, new Set(bundled))])
        report(this, failure ? { warnings: warnings.concat(error ?? []) } : { warnings, error });
    },
    closeWatcher: () => declarations?.close(),
  };
}
