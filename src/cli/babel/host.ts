import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Core from "@babel/core";
import type * as Parser from "@babel/parser";
import { CommandError } from "../errors.js";

/** The user's Babel. The core takes several times as long to load as the parser, and is seldom needed. */
export interface Babel {
  parser: typeof Parser;
  loadCore(): typeof Core;
}

/** Resolves from the built `dist/cli.js`, out of the bundler's sight. */
export const requireOwn = createRequire(__filename);

export function loadPlugin(): Core.PluginTarget {
  return requireOwn("./index.js");
}

/** Babel 8 is ESM only, but every Node.js that it supports can `require` it. */
export function findBabel(folder: string): Babel {
  const corePath = resolveCore(folder);
  const requireFromCore = createRequire(corePath);
  return { parser: requireFromCore("@babel/parser"), loadCore: () => requireFromCore(corePath) };
}

function resolveCore(folder: string): string {
  for (const { resolve } of [createRequire(join(folder, "package.json")), requireOwn]) {
    try {
      return resolve("@babel/core");
    } catch {
      continue;
    }
  }
  throw new CommandError('Cannot find @babel/core. Install it with "npm install --save-dev @babel/core".');
}
