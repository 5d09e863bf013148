import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Core from "@babel/core";
import type * as Parser from "@babel/parser";
import { SetupError, type Position } from "../errors.js";

type Generate = (
  node: Core.Node,
  options: object,
) => { code: string; rawMappings: { generated: Position; original: Position | undefined }[] };

/** The user's Babel. Each part is loaded when it is needed: the core takes several times as long as the parser. */
export interface Babel {
  loadParser(): typeof Parser;
  loadCore(): typeof Core;
  loadGenerator(): Generate;
}

/** Keeps the user's Babel config out of a transform. */
export const ALONE: Core.TransformOptions = {
  configFile: false,
  babelrc: false,
  browserslistConfigFile: false,
  compact: false,
};

/** Resolves from the built `dist/project.js`, out of the bundler's sight. */
export const requireOwn = createRequire(__filename);

export function loadPlugin(): Core.PluginTarget {
  return requireOwn("./index.js");
}

/** Where a package's entry is, as seen from a file. Nothing if it is not installed there. */
export function resolveFrom(filename: string, name: string): string | undefined {
  try {
    return createRequire(filename).resolve(name);
  } catch {
    return undefined;
  }
}

/** The Babel that a file would import. Babel 8 is ESM only, but every Node.js that it supports can `require` it. */
export function babelFor(filename: string): Babel {
  const corePath = resolveFrom(resolve(filename), "@babel/core") ?? resolveFrom(__filename, "@babel/core");
  if (!corePath)
    throw new SetupError('Cannot find @babel/core. Install it with "npm install --save-dev @babel/core".');
  const requireFromCore = createRequire(corePath);
  let parser: typeof Parser | undefined;
  return {
    loadParser: () => (parser ??= requireFromCore("@babel/parser")),
    loadCore: () => requireFromCore(corePath),
    loadGenerator: () => requireFromCore("@babel/generator").default,
  };
}
