import { compileFunction } from "node:vm";
import type { PluginTarget } from "@babel/core";
import { ALONE, displayPath, transformText } from "../project/index.js";
import { installedFor } from "./installed.js";
import { compileLikeTsx } from "./tsx.js";

const PLUGIN = "@babel/plugin-transform-modules-commonjs";

/** What the import of the decorators leaves behind in a file that has no other. */
const EMPTY_EXPORT = /^export \{ ?\};$/m;

export function isScript(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}

function convertWithBabel(code: string, filename: string): string | undefined {
  const plugin =
    installedFor<PluginTarget>(filename, PLUGIN) ??
    installedFor<PluginTarget>(filename, "@babel/preset-typescript", PLUGIN);
  return plugin && transformText(code, filename, { ...ALONE, filename, plugins: [plugin] });
}

/** The decorators are always imported, so a CommonJS file that has them is written with `import`. */
export function toCommonJs(code: string, filename: string): string {
  const converted = compileLikeTsx(code, filename, "cjs") ?? convertWithBabel(code, filename);
  if (converted !== undefined) return converted;
  const bare = code.replace(EMPTY_EXPORT, "");
  if (isScript(bare)) return bare;
  throw new Error(
    `${displayPath(filename)} is CommonJS, and nothing can turn its imports and exports into that. Run "npm install --save-dev tsx", or put "type": "module" in package.json.`,
  );
}
