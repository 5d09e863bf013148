import { isBuiltin } from "node:module";
import { dirname, resolve, sep } from "node:path";
import {
  findMeant,
  isFile,
  isInstalled,
  isJavaScript,
  isPathSpecifier,
  isTypeScriptSource,
  mappedByPackage,
  packageAround,
} from "../project/index.js";

/** Packages come compiled. This one may be linked, and so lie outside node_modules. */
export function isProjectSource(filename: string): boolean {
  const isPackaged = isInstalled(filename) || filename.startsWith(__dirname + sep);
  return !isPackaged && (isTypeScriptSource(filename) || isJavaScript(filename));
}

/** Where a specifier leads by its path, or through the `imports` or `exports` of the importer's own package. */
function targetsOf(specifier: string, importer: string, conditions: string[]): string[] {
  if (isPathSpecifier(specifier)) return [resolve(dirname(importer), specifier)];
  const home = isBuiltin(specifier) ? undefined : packageAround(dirname(importer));
  const targets = home ? mappedByPackage(home, specifier, conditions) : [];
  return targets.filter(isPathSpecifier).map((target) => resolve(home!.root, target));
}

/** The source that an import means to tsc, where Node.js would find nothing by that name. */
export function sourceMeantBy(specifier: string, importer: string, conditions: string[]): string | undefined {
  const targets = isProjectSource(importer) ? targetsOf(specifier, importer, conditions) : [];
  const source = targets.some(isFile) ? undefined : findMeant(targets, specifier, isFile);
  // An import from one JavaScript file to another keeps the rules of Node.js.
  return source && isJavaScript(importer) && isJavaScript(source) ? undefined : source;
}
