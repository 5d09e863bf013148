import { join, relative, resolve } from "node:path";
import { resolveExports, resolveImports } from "resolve-pkg-maps";
import type { Package } from "../config/package.js";
import type { Project } from "../config/tsconfig.js";
import { isWithin } from "./paths.js";

/** tsc goes on to the next condition when one leads to no file, so each is also tried without those before it. */
const CONDITIONS = [["types", "import", "node"], ["import", "node"], ["import"], ["require", "node"], []];

/** Where `#name`, or the package's own name, may lead by its package.json. */
export function packageTargets(project: Project, home: Package, specifier: string): string[] {
  const custom = project.tsconfig.config.compilerOptions?.customConditions ?? [];
  const targets = CONDITIONS.flatMap((conditions) => mapped(home, specifier, [...custom, ...conditions]));
  return [...new Set(targets)]
    .filter((target) => target.startsWith("./"))
    .flatMap((target) => sourcesOfOutput(project, join(home.root, target)));
}

export function mapped(
  { manifest: { name, imports, exports } }: Package,
  specifier: string,
  conditions: string[],
): string[] {
  try {
    if (specifier.startsWith("#")) return imports ? resolveImports(imports, specifier, conditions) : [];
    const isOwnName = name !== undefined && `${specifier}/`.startsWith(`${name}/`);
    return isOwnName && exports ? resolveExports(exports, specifier.slice(name.length + 1), conditions) : [];
  } catch {
    // No entry matches.
    return [];
  }
}

/** A package.json names what is built, and tsc finds its way back from `outDir` to `rootDir`. */
export function sourcesOfOutput({ root, tsconfig }: Project, target: string): string[] {
  const { outDir, declarationDir, rootDir } = tsconfig.config.compilerOptions ?? {};
  const output = [declarationDir, outDir]
    .flatMap((each) => (each ? resolve(root, each) : []))
    .find((folder) => isWithin(target, folder));
  if (output === undefined) return [target];
  const inside = relative(output, target).replace(/\.d\.([cm]?)ts$/, ".$1js");
  // Without `rootDir`, the root is the folder that all the sources share.
  const roots = rootDir
    ? [rootDir]
    : [".", ...(tsconfig.config.include ?? []).map((pattern) => pattern.replace(/\*.*/, ""))];
  return roots.map((each) => resolve(root, each, inside));
}
