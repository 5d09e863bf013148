import type { Compiler, NormalModule } from "webpack";
import { isSidecarName } from "../project/index.js";
import { Declarations } from "./declarations.js";
import { CHECKED_RUNTIME_FILE, ownFile, RUNTIME_FILE, SCRIPT } from "./files.js";
import { checkOptions, pluginOptionsOf, type BundlerOptions } from "./options.js";
import { ofUnreadable, type Outcome } from "./outcome.js";

function keepDeclarations({ hooks, context, webpack }: Compiler, options: BundlerOptions): void {
  const declarations = new Declarations(options);
  let outcome: Outcome = { warnings: [] };
  // These hooks come before those in which a type checker starts.
  for (const hook of [hooks.run, hooks.watchRun]) {
    hook.tapPromise("derive", async () => {
      outcome = await declarations.beforeBuild({
        root: context,
        isWatching: hook === hooks.watchRun,
        log: console.warn,
      });
    });
  }
  hooks.thisCompilation.tap("derive", (compilation) => {
    const report = ({ warnings, error }: Outcome): void => {
      for (const warning of warnings) compilation.warnings.push(new webpack.WebpackError(warning));
      if (error) compilation.errors.push(new webpack.WebpackError(error));
    };
    report(outcome);
    if (!outcome.unreadable?.length) return;
    compilation.hooks.finishModules.tap("derive", (modules) => {
      report(ofUnreadable(outcome, new Set(Array.from(modules, (each) => (each as NormalModule).resource))));
    });
  });
  hooks.watchClose.tap("derive", () => declarations.close());
}

/** `require.context` and `import(`./models/${name}.ts`)` would take them in. Rspack has no such hook. */
function hideSidecars({ hooks }: Compiler): void {
  hooks.contextModuleFactory.tap("derive", (factory) => {
    factory.hooks.contextModuleFiles?.tap("derive", (files: string[]) =>
      files.filter((name) => !isSidecarName(name)),
    );
  });
}

/** For webpack and Rspack. */
export function webpackPlugin(options: BundlerOptions = {}): { apply(compiler: Compiler): void } {
  checkOptions(options);
  return {
    apply(compiler) {
      const use = [{ loader: ownFile("loader.js"), options: pluginOptionsOf(options) }];
      const resolve = { alias: { [CHECKED_RUNTIME_FILE]: RUNTIME_FILE } };
      compiler.options.module.rules.push({ test: SCRIPT, enforce: "pre", use }, { test: SCRIPT, resolve });
      keepDeclarations(compiler, options);
      hideSidecars(compiler);
    },
  };
}
