import { statSync, type Stats } from "node:fs";
import { dirname, extname, relative, sep } from "node:path";

export const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** `a.d.ts`, `a.d.mts`, and `a.d.css.ts` for other file types. */
const DECLARATION_FILE = /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/;

export function isTypeScriptSource(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path) && !DECLARATION_FILE.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return DECLARATION_FILE.test(path);
}

export function isJavaScript(path: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(path);
}

/** What esbuild and Bun call the file's language: `ts`, `tsx`, `js` or `jsx`. */
export function loaderOf(path: string): string {
  return extname(path).replace(/\.[cm]?/, "");
}

export function isSource(path: string, { allowsJs }: { allowsJs: boolean }): boolean {
  return isTypeScriptSource(path) || (allowsJs && isJavaScript(path) && !isOutranked(path));
}

/** Beside `user.ts` or `user.d.ts`, no import leads tsc to `user.js`. */
function isOutranked(javaScriptPath: string): boolean {
  const rivals = [".$1ts", ".$1tsx", ".d.$1ts"];
  return rivals.some((extension) => isFile(javaScriptPath.replace(/\.([cm]?)jsx?$/, extension)));
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A loop of links, or a file where the path needs a folder.
    return undefined;
  }
}

export function isWithin(path: string, container: string): boolean {
  return path === container || path.startsWith(container.endsWith(sep) ? container : container + sep);
}

export function isInstalled(path: string): boolean {
  return path.split(sep).includes("node_modules");
}

/** Whether the path is in a dependency of the project, whose root may itself lie in a node_modules folder. */
export function isInPackage(path: string, root: string): boolean {
  return isInstalled(relative(root, path));
}

/** The folder itself, then each one above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}
