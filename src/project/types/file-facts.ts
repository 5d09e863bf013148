// What a file's package and tsconfig say of it, for the checks of `@Json`.
import { dirname } from "node:path";
import type { FileFacts } from "../../declarations/index.js";
import { caching } from "../../maps.js";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import { declaredFormat, packageAround, type Package } from "../config/package.js";
import type { Project } from "../config/tsconfig.js";
import { displayPath } from "../errors.js";
import { isDeclarationFile, isInPackage } from "../files/paths.js";
import type { Sources } from "../storage/source.js";

const PLUGIN = DECORATORS_SOURCE.split("/")[0]!;

function dependsOnPlugin({ manifest }: Package): boolean {
  return PLUGIN in { ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies };
}

/** `root` is that of the project that is being checked. The file may be another's. */
export function createFactFinder(
  root: string,
  sources: Sources,
): (filename: string, project: Project) => FileFacts {
  const packageOf = caching(packageAround);

  /** A package.json without a name, such as `{ "type": "module" }`, does not start another package. */
  function ownerOf(folder: string): Package | undefined {
    const home = packageOf(folder);
    if (!home || home.manifest.name || dependsOnPlugin(home) || dirname(home.root) === home.root) return home;
    return ownerOf(dirname(home.root)) ?? home;
  }

  return (filename, { tsconfig }) => {
    const { isolatedDeclarations, verbatimModuleSyntax } = tsconfig.config.compilerOptions ?? {};
    const [isAmbient, isInstalled] = [isDeclarationFile(filename), isInPackage(filename, root)];
    const owner = ownerOf(dirname(filename));
    const isOwn = !isInstalled && owner?.root === ownerOf(root)?.root;
    const usesPlugin =
      isOwn || (!!owner && dependsOnPlugin(owner)) || sources.textOf(filename).includes(DECORATORS_SOURCE);
    const stranger = `${owner?.manifest.name ?? "a package"}, which does not depend on ${PLUGIN}`;
    return {
      label: displayPath(filename),
      isAmbient,
      usesPlugin,
      isEsModule: declaredFormat(filename, packageOf) === "module",
      isolatesDeclarations: !!isolatedDeclarations,
      keepsImports: !!verbatimModuleSyntax,
      lock: isInstalled ? "node_modules" : isAmbient ? "a .d.ts file" : usesPlugin ? undefined : stranger,
    };
  };
}
