// The files that the checks of `@Json` may look at: the project's, its workspace's and those of its packages.
import { dirname } from "node:path";
import {
  ambientModules,
  analysisOf,
  moduleOf,
  type Hierarchy,
  type Module,
  type Sight,
} from "../../declarations/index.js";
import { caching } from "../../maps.js";
import type { FileModel } from "../../read/model.js";
import type { Projects } from "../config/projects.js";
import { defaultProject } from "../config/tsconfig.js";
import { specifiersIn, type ProjectFiles } from "../files/coverage.js";
import { PACKAGE_NAME } from "../files/linked.js";
import { isDeclarationFile, isInPackage } from "../files/paths.js";
import { resolveTypes, withReferenced } from "../files/resolve-types.js";
import { createFactFinder } from "./file-facts.js";
import type { Workspace } from "./workspace.js";

/** A package's types may be `declare module` blocks, in its entry or in the files that this refers to. */
function blocksAt(entry: string, specifier: string, workspace: Workspace): Module[] {
  const textOf = (each: string): string => workspace.sources.textOf(each);
  const declares = (each: string): boolean =>
    ['"', "'"].some((quote) => textOf(each).includes(`module ${quote}${specifier}${quote}`));
  const holders = isDeclarationFile(entry) ? withReferenced(entry, textOf).filter(declares) : [];
  return holders
    .flatMap((each) => workspace.modelOf(each) ?? [])
    .flatMap((file) => ambientModules(file, specifier));
}

export function sightOf(
  coverage: ProjectFiles,
  hierarchy: Hierarchy,
  workspace: Workspace,
  projects: Projects,
): Sight {
  const { project } = coverage;
  const own = new Set(coverage.sources);
  const nameOf = (file: FileModel): string => analysisOf(file).filename;
  const sourceAt = (filename: string, specifier: string): string | undefined =>
    own.has(filename) ? coverage.resolve(filename, specifier) : undefined;
  const projectOf = caching((filename: string) => {
    if (isInPackage(filename, project.root)) return defaultProject(dirname(filename));
    if (project.includes(filename)) return project;
    return projects.around(dirname(filename)).find((each) => each.includes(filename)) ?? project;
  });
  const importsOf = caching((filename: string) =>
    caching((specifier: string) => {
      const typesAt = (name: string): string | undefined =>
        resolveTypes(filename, name, projectOf(filename), projects);
      const found = sourceAt(filename, specifier) ?? typesAt(specifier);
      const name = PACKAGE_NAME.exec(specifier)?.[0];
      const entry = found ?? (name && typesAt(name));
      return [...moduleOf(workspace.modelOf(found)), ...(entry ? blocksAt(entry, specifier, workspace) : [])];
    }),
  );
  const sourcesOf = caching((filename: string) =>
    specifiersIn(workspace.sources.textOf(filename)).flatMap((each) => sourceAt(filename, each) ?? []),
  );
  const findFacts = createFactFinder(project.root, workspace.sources);
  const sourcesWith = caching((pattern: string) => {
    const expression = new RegExp(pattern);
    return coverage.sources.filter((each) => expression.test(workspace.sources.textOf(each)));
  });

  return {
    imported: (from, specifier) => importsOf(nameOf(from))(specifier),
    importedSource: (from, specifier) => workspace.modelOf(sourceAt(nameOf(from), specifier)),
    factsOf: caching((file: FileModel) => findFacts(nameOf(file), projectOf(nameOf(file)))),
    subclassesOf: (model) => hierarchy.subclassesOf(model),
    sourcesWith: ({ source }) => sourcesWith(source).flatMap((each) => workspace.modelOf(each) ?? []),
    mayImportItself(file) {
      const reached = new Set(sourcesOf(nameOf(file)));
      for (const each of reached) for (const next of sourcesOf(each)) reached.add(next);
      return reached.has(nameOf(file));
    },
  };
}
