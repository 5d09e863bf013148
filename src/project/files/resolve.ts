import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { createPathsMatcher, type PathsMatcher } from "get-tsconfig";
import { cached, caching } from "../../maps.js";
import { packageAround } from "../config/package.js";
import type { Project } from "../config/tsconfig.js";
import { displayPath, messageOf, SetupError } from "../errors.js";
import { packageTargets } from "./package-imports.js";
import { isFile, isInPackage, isSource } from "./paths.js";

/** The source that an import means, or `undefined` for a package or anything else. */
export type Resolver = (fromFilename: string, specifier: string) => string | undefined;

const RELATIVE = /^\.\.?(?:\/|$)/;
const NAMES_A_FOLDER = /(?:^|\/)\.{0,2}$/;

const IMPLIED_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];

/** What tsc tries, in its order, for the extension that a specifier carries. */
const SOURCES_OF_OUTPUT: Record<string, string[]> = {
  ".js": IMPLIED_EXTENSIONS,
  ".jsx": [".tsx", ".ts", ".jsx", ".js"],
  ".mjs": [".mts", ".mjs"],
  ".cjs": [".cts", ".cjs"],
};

export function isPathSpecifier(specifier: string): boolean {
  return RELATIVE.test(specifier) || isAbsolute(specifier);
}

/** The files that may be meant by a specifier which leads to `target`, in tsc's order. */
function* candidatesFor(target: string, specifier: string): Generator<string> {
  if (!NAMES_A_FOLDER.test(specifier)) {
    const written = extname(target);
    const stem = target.slice(0, target.length - written.length);
    for (const extension of SOURCES_OF_OUTPUT[written] ?? [written]) yield stem + extension;
    for (const extension of IMPLIED_EXTENSIONS) yield target + extension;
  }
  for (const extension of IMPLIED_EXTENSIONS) yield join(target, `index${extension}`);
}

export function findMeant(
  targets: string[],
  specifier: string,
  isMeant: (path: string) => boolean,
): string | undefined {
  for (const target of targets) {
    for (const candidate of candidatesFor(target, specifier)) if (isMeant(candidate)) return candidate;
  }
  return undefined;
}

/** Where a specifier may lead outside node_modules: as a path, through `paths`, or through package.json. */
export function createTargetFinder(project: Project): (folder: string, specifier: string) => string[] {
  const matchPaths = pathsMatcherOf(project);
  const packageOf = caching(packageAround);
  return (folder, specifier) => {
    if (isPathSpecifier(specifier)) return [resolve(folder, specifier)];
    const home = packageOf(folder);
    const aliased = (matchPaths?.(specifier) ?? []).map((target) => resolve(target));
    return [...aliased, ...(home ? packageTargets(project, home, specifier) : [])];
  };
}

/** `known` are sources that need no look at the disk. */
export function createResolver(project: Project, known: ReadonlySet<string>): Resolver {
  const targetsOf = createTargetFinder(project);
  const answers = new Map<string, string | undefined>();
  const isMeant = (path: string): boolean =>
    known.has(path) || (isSource(path, project) && !isInPackage(path, project.root) && isFile(path));

  return (fromFilename, specifier) => {
    const folder = dirname(fromFilename);
    return cached(answers, `${folder}\0${specifier}`, () =>
      findMeant(targetsOf(folder, specifier), specifier, isMeant),
    );
  };
}

function pathsMatcherOf({ tsconfig }: Project): PathsMatcher | null {
  try {
    return createPathsMatcher(tsconfig);
  } catch (error) {
    throw new SetupError(`Cannot use "paths" of ${displayPath(tsconfig.path)}: ${messageOf(error)}`);
  }
}
