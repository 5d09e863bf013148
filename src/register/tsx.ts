import type * as Esbuild from "esbuild";
import { loaderOf, loadProject, nearestTsconfig, tsconfigAt } from "../project/index.js";
import { installedFor } from "./installed.js";

const NAMES_TSX = /(?:^|[\s=/\\])tsx(?:$|[\s/\\])/;

/** Through `--import tsx`, or through the command `tsx`, which passes its files to Node.js. */
export const IS_TSX_LOADED = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].some((text) =>
  NAMES_TSX.test(text),
);

let tsconfigRaw: string | undefined;

/** Like tsx, one tsconfig for the whole process. */
function readTsconfig(): string {
  const named = process.env.TSX_TSCONFIG_PATH;
  const path = named ? tsconfigAt(named) : nearestTsconfig(process.cwd());
  const compilerOptions = path && loadProject(path).tsconfig.config.compilerOptions;
  return JSON.stringify({ compilerOptions });
}

/**
 * Compiles as tsx does, with its esbuild, if it is installed. Its own hooks cannot be given our code: for `require`
 * they read the file again.
 */
export function compileLikeTsx(code: string, filename: string, format?: "cjs"): string | undefined {
  const loader = format ? "js" : (loaderOf(filename) as Esbuild.Loader);
  return installedFor<typeof Esbuild>(filename, "tsx/package.json", "esbuild")?.transformSync(code, {
    format,
    loader,
    platform: format && "node",
    target: `node${process.versions.node}`,
    sourcefile: filename,
    sourcemap: "inline",
    tsconfigRaw: (tsconfigRaw ??= readTsconfig()),
  }).code;
}
