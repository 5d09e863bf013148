import { join, resolve } from "node:path";
import { packageAround, type Package } from "../config/package.js";
import type { Projects } from "../config/projects.js";
import type { Project } from "../config/tsconfig.js";
import { displayPath } from "../errors.js";
import type { Coverage } from "../files/coverage.js";
import { isJavaScript, isTypeScriptSource, isWithin } from "../files/paths.js";

/** A `main` alone says little: `npm init` writes one, and `tsc --init` turns `declaration` on. */
function offersTypes({ root, manifest }: Package, project: Project): boolean {
  const { main, types, typings, exports } = manifest;
  if (types || typings || exports) return true;
  if (typeof main !== "string") return false;
  const { declaration, noEmit, outDir } = project.tsconfig.config.compilerOptions ?? {};
  const isEmitted = !!outDir && isWithin(join(root, main), resolve(project.root, outDir));
  return isTypeScriptSource(main) || (!!declaration && !noEmit && isEmitted);
}

/** Who reads the project's types from outside it. */
function readerOf(project: Project, coverages: Coverage[], projects: Projects): string | undefined {
  const home = packageAround(project.root);
  if (home && offersTypes(home, project)) return `a package that imports ${home.manifest.name ?? "this one"}`;
  const referrer = coverages.find(
    (other) =>
      other.project !== project &&
      other.sources.length > 0 &&
      projects.withReferences([other.project.tsconfig.path]).includes(project),
  );
  return referrer && project.tsconfig.config.compilerOptions?.composite
    ? displayPath(referrer.project.tsconfig.path)
    : undefined;
}

/** Nothing imports a sidecar and tsc emits none, so the project compiles, and those who import it miss the members. */
export function warnOfSharedPackages(
  coverages: Coverage[],
  projects: Projects,
  sidecars: ReadonlyMap<string, string>,
): string[] {
  return coverages.flatMap(({ project, listing }) => {
    const hasSidecars = listing.sources.some((source) => sidecars.has(source) && !isJavaScript(source));
    const reader = hasSidecars ? readerOf(project, coverages, projects) : undefined;
    if (reader === undefined) return [];
    const path = displayPath(project.tsconfig.path);
    return `The sidecars of ${path} do not reach ${reader}, where tsc will not see the generated members. Run "babel-derive types --inline -p ${path}" once.`;
  });
}
