import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { createPathsMatcher, type PathsMatcher } from "get-tsconfig";
import { CommandError, displayPath, messageOf } from "../errors.js";
import { isFile, isInPackage, isSourceName } from "./paths.js";
import type { Project } from "./tsconfig.js";

/** The TypeScript source that an import means, or `undefined` for a package or anything else. */
export type Resolver = (fromFilename: string, specifier: string) => string | undefined;

const RELATIVE = /^\.\.?(?:\/|$)/;
const NAMES_A_FOLDER = /(?:^|\/)\.{0,2}$/;

/** What tsc tries, in its order, for the extension that a specifier carries. */
const SOURCES_OF_OUTPUT: Record<string, string[]> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

export function createResolver(project: Project): Resolver {
  const matchPaths = pathsMatcherOf(project);
  return (fromFilename, specifier) => {
    const isPath = RELATIVE.test(specifier) || isAbsolute(specifier);
    const targets = isPath ? [resolve(dirname(fromFilename), specifier)] : (matchPaths?.(specifier) ?? []);
    return targets
      .map((target) => resolve(target))
      .flatMap((target) =>
        NAMES_A_FOLDER.test(specifier) ? indexFiles(target) : [...files(target), ...indexFiles(target)],
      )
      .find(
        (candidate) => isSourceName(candidate) && !isInPackage(candidate, project.root) && isFile(candidate),
      );
  };
}

function pathsMatcherOf({ tsconfig }: Project): PathsMatcher | null {
  try {
    return createPathsMatcher(tsconfig);
  } catch (error) {
    throw new CommandError(`Cannot use "paths" of ${displayPath(tsconfig.path)}: ${messageOf(error)}`);
  }
}

function files(target: string): string[] {
  const extension = extname(target);
  const stem = target.slice(0, target.length - extension.length);
  const replaced = (SOURCES_OF_OUTPUT[extension] ?? []).map((sourceExtension) => stem + sourceExtension);
  return [target, ...replaced, `${target}.ts`, `${target}.tsx`];
}

function indexFiles(folder: string): string[] {
  return [join(folder, "index.ts"), join(folder, "index.tsx")];
}
