import type * as Babel from "@babel/core";
import { declare } from "@babel/helper-plugin-utils";
import { DECORATOR_NAMES } from "./derives/index.js";
import { emitFile } from "./emit/index.js";
import { expandFile } from "./pipeline.js";
import { dropDefiniteMarks } from "./plugin/definite-fields.js";
import { errorFor } from "./plugin/errors.js";
import { hostOf } from "./plugin/host.js";
import { checkPluginOptions, type PluginOptions } from "./plugin/options.js";
import {
  enableDecoratorSyntax,
  isTypeScript,
  settleDecoratorSyntax,
  type ParserOptions,
} from "./plugin/parser.js";
import { onlyStripsTypes, setAside } from "./plugin/shortcut.js";
import { DECORATORS_SOURCE, misplacedImports, usesDecorators } from "./read/imports.js";

type Pass = Babel.PluginPass & { putBack?: () => void };

export default declare<PluginOptions, Babel.PluginObj<Pass>>((api, options) => {
  api.assertVersion("^7.22.0 || ^8.0.0-0");
  const { importSources, helpers, jsonSchema: hasSchemas } = checkPluginOptions(options);
  const sources = new Set([DECORATORS_SOURCE, ...importSources]);

  return {
    name: "derive",
    manipulateOptions: (_options: unknown, parserOptions: ParserOptions) =>
      enableDecoratorSyntax(parserOptions),
    parserOverride: settleDecoratorSyntax,

    // Other plugins drop unused imports, transform decorators and count statements as soon as they enter the
    // program. `pre` comes before all of that, wherever this plugin is listed.
    pre(file) {
      const program = file.path.node;
      const misplaced = misplacedImports(program, DECORATOR_NAMES);
      if (misplaced.length > 0) throw errorFor(misplaced, file);
      if (!usesDecorators(program, sources)) return;

      const { filename, parserOpts } = file.opts;
      const expansion = expandFile(program, {
        sources,
        hasSchemas,
        isTypeScript: isTypeScript(filename, parserOpts as ParserOptions),
      });
      const problems = expansion.file.problems.list();
      if (problems.length > 0) throw errorFor(problems, file);

      const host = hostOf(api as unknown as typeof Babel);
      const { debugged, plainFunctions } = emitFile(expansion, host, helpers);
      for (const text of debugged) process.stderr.write(`// ${filename ?? "unknown file"}: ${text}\n`);
      dropDefiniteMarks(expansion.file, file.opts);
      if (onlyStripsTypes(file.opts)) this.putBack = setAside(plainFunctions);
      file.scope.crawl();
    },
    visitor: {},
    post() {
      this.putBack?.();
    },
  };
});
