import { join } from "node:path";
import { checkPluginOptions, type PluginOptions } from "../plugin/options.js";
import { requireOwn, resolveFrom } from "../project/index.js";

export interface JestOptions extends PluginOptions {
  /** The package, or the path from Jest's root, that compiles the file once it is expanded. */
  transformer: string;
  /** That transformer's own. */
  options?: object;
}

export interface Output {
  code: string;
  map?: object | string | null | undefined;
}

/** What Jest passes with each file. */
export interface Call {
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
  transformerConfig: unknown;
}

export interface Transformer {
  getCacheKey?(source: string, filename: string, call: Call): string;
  process(source: string, filename: string, call: Call): Output;
  processAsync?(source: string, filename: string, call: Call): Promise<Output>;
}

export function checkOptions(given: JestOptions | undefined): void {
  if (typeof given?.transformer !== "string") {
    throw new Error(
      'babel-plugin-derive/jest expands a file and hands it on, so it needs the option "transformer": ["babel-plugin-derive/jest", { transformer: "ts-jest" }].',
    );
  }
  checkPluginOptions(given, ["transformer", "options"]);
  if (typeof (given.options ?? {}) !== "object")
    throw new Error(
      `The option "options" of babel-plugin-derive/jest must be an object: the options of ${given.transformer}.`,
    );
}

export function loadTransformer(name: string, options: object, rootDir: string): Transformer {
  const path = resolveFrom(join(rootDir, "package.json"), name.replace("<rootDir>", rootDir));
  if (!path) {
    throw new Error(
      `babel-plugin-derive/jest cannot find the transformer "${name}" from ${rootDir}. Install it, or correct the name.`,
    );
  }
  const exports = requireOwn(path);
  const factory = exports.default ?? exports;
  const transformer = factory.createTransformer?.(options) ?? factory;
  if (typeof transformer.process === "function") return transformer;
  throw new Error(
    `"${name}" is no transformer that babel-plugin-derive/jest can call: it has no process(). Take ts-jest or @swc/jest.`,
  );
}
