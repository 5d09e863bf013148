import { dirname, join } from "node:path";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { ancestorsOf, isFile } from "../files/paths.js";
import { readSource } from "../storage/source.js";

export interface Manifest {
  name?: string;
  type?: string;
  main?: string;
  types?: string;
  typings?: string;
  exports?: PathConditions;
  imports?: PathConditionsMap;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  root: string;
  manifest: Manifest;
}

/** The package that a folder lies in. Like tsc, it takes a broken package.json for an empty one. */
export function packageAround(folder: string): Package | undefined {
  const root = ancestorsOf(folder).find((each) => isFile(join(each, "package.json")));
  if (root === undefined) return undefined;
  try {
    return { root, manifest: { ...JSON.parse(readSource(join(root, "package.json")).text) } };
  } catch {
    return { root, manifest: {} };
  }
}

export type Format = "module" | "commonjs";

/** What the extension or package.json says, if either does. */
export function declaredFormat(filename: string, packageOf = packageAround): Format | undefined {
  if (/\.m[jt]s$/.test(filename)) return "module";
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  const type = packageOf(dirname(filename))?.manifest.type;
  return type === "module" || type === "commonjs" ? type : undefined;
}
