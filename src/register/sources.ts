import { dirname, resolve, sep } from "node:path";
import {
  findMeant,
  isFile,
  isJavaScript,
  isPathSpecifier,
  isTypeScriptSource,
  packageAround,
} from "../project/index.js";

export type Format = "module" | "commonjs";

/** Packages come compiled. This one may be linked, and so lie outside node_modules. */
export function isProjectSource(filename: string): boolean {
  const isPackaged = filename.split(sep).includes("node_modules") || filename.startsWith(__dirname + sep);
  return !isPackaged && (isTypeScriptSource(filename) || isJavaScript(filename));
}

/** The source that a relative import means to tsc, where Node.js would find nothing by that name. */
export function sourceMeantBy(specifier: string, importer: string): string | undefined {
  if (!isPathSpecifier(specifier) || !isProjectSource(importer)) return undefined;
  const target = resolve(dirname(importer), specifier);
  if (isFile(target)) return undefined;
  const source = findMeant([target], specifier, isFile);
  // What JavaScript asks of JavaScript is for Node.js to answer.
  return source && isJavaScript(importer) && isJavaScript(source) ? undefined : source;
}

/** What the extension or package.json says, if either does. */
export function declaredFormat(filename: string): Format | undefined {
  if (/\.m[jt]s$/.test(filename)) return "module";
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  const type = packageAround(dirname(filename))?.manifest.type;
  return type === "module" || type === "commonjs" ? type : undefined;
}
