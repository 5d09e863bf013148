// Where tsc finds the types of an import that leads to no source of the project.
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { packageAround, type Package } from "../config/package.js";
import type { Projects } from "../config/projects.js";
import { defaultProject, type Project } from "../config/tsconfig.js";
import { SetupError } from "../errors.js";
import { installedAt, PACKAGE_NAME } from "./linked.js";
import { packageTargets, sourcesOfOutput } from "./package-imports.js";
import { isDeclarationFile, isFile, isInstalled, isTypeScriptSource, isWithin } from "./paths.js";
import { createTargetFinder, findMeant, isPathSpecifier } from "./resolve.js";

/** A source, or else a declaration file. */
function typesAt(targets: string[], specifier: string): string | undefined {
  const declared = (path: string): string =>
    isDeclarationFile(path) ? path : path.replace(/\.[cm]?ts$/, ".d$&");
  const source = findMeant(targets, specifier, (path) => isTypeScriptSource(path) && isFile(path));
  if (source) return source;
  const stem = findMeant(targets, specifier, (path) => /ts$/.test(path) && isFile(declared(path)));
  return stem && declared(stem);
}

/** The files that an import of the package may mean. Where `project` builds it, those are its sources. */
function entriesOf(home: Package, project: Project, name: string, specifier: string): string[] {
  const { root, manifest } = home;
  if (manifest.exports) return packageTargets(project, { root, manifest: { ...manifest, name } }, specifier);
  const inside = specifier.slice(name.length + 1);
  const entries = inside ? [inside] : [manifest.types, manifest.typings, manifest.main, "index"];
  return entries.flatMap((entry) =>
    typeof entry === "string" ? sourcesOfOutput(project, join(root, entry)) : [],
  );
}

/** Bundlers and `tsconfig.build.json` do not say what they built from. Nearly always, `dist/esm/a.js` is `src/a.ts`. */
function likelySources(root: string, output: string): string[] {
  const folders = relative(root, output)
    .replace(/(\.d)?\.[cm]?[jt]s$/, "")
    .split(sep);
  return folders.slice(1).map((_, index) => join(root, "src", ...folders.slice(index + 1)));
}

function inPackage(folder: string, specifier: string, projects: Projects): string | undefined {
  const name = PACKAGE_NAME.exec(specifier)?.[0];
  if (name === undefined) return undefined;
  for (const installed of [name, `@types/${name.replace(/^@(.*)\//, "$1__")}`]) {
    const root = installedAt(folder, installed);
    const home = root === undefined ? undefined : packageAround(root);
    if (!home || home.root !== root) continue;
    const built = entriesOf(home, defaultProject(root), name, specifier);
    const isOutput = !built.some((each) => isTypeScriptSource(each)) && !isInstalled(root);
    // The sources of a workspace package are nearer the truth than what was last built.
    const builders = isOutput ? projects.around(root).filter((each) => isWithin(each.root, root)) : [];
    const mapped = builders.flatMap((project) => entriesOf(home, project, name, specifier));
    const likely = isOutput ? built.flatMap((each) => likelySources(root, each)) : [];
    const found = typesAt([...mapped, ...likely, ...built], specifier);
    if (found) return found;
  }
  return undefined;
}

const REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*["']([^"'\n]+)/gm;

/** A declaration file, and those that it refers to. */
export function withReferenced(filename: string, textOf: (filename: string) => string): string[] {
  const found = new Set([filename]);
  for (const each of found)
    for (const [, path] of textOf(each).matchAll(REFERENCE)) found.add(resolve(dirname(each), path!));
  return [...found];
}

export function resolveTypes(
  filename: string,
  specifier: string,
  project: Project,
  projects: Projects,
): string | undefined {
  const folder = dirname(filename);
  if (isPathSpecifier(specifier)) return typesAt([resolve(folder, specifier)], specifier);
  try {
    const own = typesAt(createTargetFinder(project)(folder, specifier), specifier);
    return own ?? inPackage(folder, isBuiltin(specifier) ? "node" : specifier, projects);
  } catch (error) {
    // Another package's broken `paths` are no reason to stop this one's build.
    if (error instanceof SetupError) return undefined;
    throw error;
  }
}
