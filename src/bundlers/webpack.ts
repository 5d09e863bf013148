import type { UnpluginOptions } from "unplugin";
import type { Compiler } from "webpack";
import { Declarations, type Outcome } from "./declarations.js";
import { ownFile, SCRIPT } from "./files.js";
import { checkOptions, type BundlerOptions } from "./options.js";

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
  hooks.thisCompilation.tap("derive", ({ warnings, errors }) => {
    for (const warning of outcome.warnings) warnings.push(new webpack.WebpackError(warning));
    if (outcome.error) errors.push(new webpack.WebpackError(outcome.error));
  });
  hooks.watchClose.tap("derive", () => declarations.close());
}

/** For webpack and Rspack. It brings a loader of its own, since unplugin's drops the first source map of a file. */
export function webpackPlugin(options: BundlerOptions = {}): UnpluginOptions {
  checkOptions(options);
  const { importSources, helpers } = options;
  const apply = (compiler: Compiler): void => {
    const loader = ownFile("loader.js");
    compiler.options.module.rules.push({
      test: SCRIPT,
      enforce: "pre",
      use: [{ loader, options: { importSources, helpers } }],
    });
    keepDeclarations(compiler, options);
  };
  return { name: "derive", webpack: apply, rspack: apply };
}
