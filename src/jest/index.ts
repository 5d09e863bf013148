// `transform: { "\\.ts$": ["babel-plugin-derive/jest", { transformer: "ts-jest" }] }`
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import remapping from "@jridgewell/remapping";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { inlineMapOf, withInlineMap } from "../plugin/inline-map.js";
import { findBabel, rewrite } from "../project/index.js";
import {
  checkOptions,
  loadTransformer,
  type Call,
  type JestOptions,
  type Output,
  type Transformer,
} from "./transformer.js";

/** Leads from what the other transformer made, through the expansion, to the source. */
function mapped({ code, map = inlineMapOf(code) }: Output, expansion: object | undefined): Output {
  if (!expansion || !map) return { code, map };
  const joined = { ...remapping([map, expansion] as string[], () => null) };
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
  const expand = (source: string, filename: string): { code: string; map?: object } =>
    pattern.test(source)
      ? rewrite(findBabel(dirname(filename)), source, filename, { plugin, keepsLines: true })
      : { code: source };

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
      const { code, map } = expand(source, filename);
      return mapped(next(call).process(code, filename, handed(call)), map);
    },
    async processAsync(source, filename, call) {
      const { code, map } = expand(source, filename);
      const other = next(call);
      const output =
        other.processAsync?.(code, filename, handed(call)) ?? other.process(code, filename, handed(call));
      return mapped(await output, map);
    },
  };
}
