// `transform: { "\\.ts$": ["babel-plugin-derive/jest", { transformer: "ts-jest" }] }`
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import remapping from "@jridgewell/remapping";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { inlineMapOf, withInlineMap } from "../plugin/inline-map.js";
import { rewrite, type Rewritten } from "../project/index.js";
import { withCoverageHints } from "./coverage.js";
import {
  checkOptions,
  loadTransformer,
  type Call,
  type JestOptions,
  type Output,
  type Transformer,
} from "./transformer.js";

/** Its map leads from what the other transformer made, through the expansion, to the source. */
function finished(output: Output, expansion: Rewritten | undefined, { instrument }: Call): Output {
  const compiled = { ...output, map: output.map ?? inlineMapOf(output.code) };
  if (!expansion || !compiled.map) return compiled;
  const { code, map } = instrument ? withCoverageHints(compiled, expansion) : compiled;
  const joined = { ...remapping([map, expansion.map] as string[], () => null) };
  return { code: withInlineMap(code, joined), map: joined };
}

/** Jest instruments the result itself, so that coverage goes by the joined source map. */
export function createTransformer(given: JestOptions): Transformer {
  checkOptions(given);
  const { transformer: name, options = {}, ...plugin } = given;
  const pattern = decoratorImportPattern(plugin.importSources);
  // An installed or rebuilt plugin may write other code.
  const release = statSync(join(__dirname, "index.js")).mtimeMs + JSON.stringify(given);
  let loaded: Transformer | undefined;
  const next = ({ config }: Call): Transformer => (loaded ??= loadTransformer(name, options, config.rootDir));
  const handed = (call: Call): Call => ({ ...call, transformerConfig: options, instrument: false });
  const expand = (source: string, filename: string): Rewritten | undefined =>
    pattern.test(source) ? rewrite(source, filename, { plugin, keepsLines: true }) : undefined;

  return {
    getCacheKey(source, filename, call) {
      const theirs = next(call).getCacheKey?.(source, filename, handed(call));
      const parts = [
        release,
        theirs,
        source,
        filename,
        call.configString,
        call.instrument,
        call.supportsStaticESM,
      ];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
    },
    process(source, filename, call) {
      const expansion = expand(source, filename);
      return finished(next(call).process(expansion?.code ?? source, filename, handed(call)), expansion, call);
    },
    async processAsync(source, filename, call) {
      const expansion = expand(source, filename);
      const code = expansion?.code ?? source;
      const other = next(call);
      const output =
        other.processAsync?.(code, filename, handed(call)) ?? other.process(code, filename, handed(call));
      return finished(await output, expansion, call);
    },
  };
}
