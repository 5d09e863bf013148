// The files that the checks of `@Json` may look at: the project's, its workspace's and those of its packages.
import { dirname } from "node:path";
import {
  ambientModules,
  moduleOf,
  type Analysis,
  type FileFacts,
  type Hierarchy,
  type Module,
  type Sight,
} from "../../declarations/index.js";
import { caching } from "../../maps.js";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import type { FileModel } from "../../read/model.js";
import { packageAround, type Package } from "../config/package.js";
import type { Projects } from "../config/projects.js";
import { defaultProject, nearestTsconfig, type Project } from "../config/tsconfig.js";
import { displayPath, SetupError } from "../errors.js";
import { specifiersIn, type Coverage } from "../files/coverage.js";
import { PACKAGE_NAME } from "../files/linked.js";
import { isDeclarationFile, isInPackage, isWithin } from "../files/paths.js";
import { resolveTypes, withReferenced } from "../files/resolve-types.js";
import type { Sources } from "../storage/source.js";
import type { Workspace } from "./workspace.js";

const PLUGIN = DECORATORS_SOURCE.split("/")[0]!;

function dependsOnPlugin({ manifest }: Package): boolean {
  return PLUGIN in { ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies };
}

export class Outlook {
  readonly #analyses = new Map<FileModel, Analysis>();
  readonly #packageAround = caching(packageAround);

  constructor(
    readonly workspace: Workspace,
    private readonly projects: Projects,
    readonly sources: Sources,
  ) {}

  /** Nothing for a file that cannot be parsed. */
  open(filename: string): FileModel | undefined {
    const analysis = this.workspace.analysisOf(filename);
    if (analysis) this.#analyses.set(analysis.expansion.file, analysis);
    return analysis?.expansion.file;
  }

  analysisOf(file: FileModel): Analysis {
    return this.#analyses.get(file)!;
  }

  from(coverage: Pick<Coverage, "project" | "sources" | "resolve">, hierarchy: Hierarchy): Sight {
    const own = new Set(coverage.sources);
    const opened = (filename: string | undefined): FileModel | undefined =>
      filename === undefined ? undefined : this.open(filename);
    const projectOf = caching((filename: string) => {
      const isInstalled = isInPackage(filename, coverage.project.root);
      if (isInstalled || coverage.project.includes(filename))
        return isInstalled ? defaultProject(dirname(filename)) : coverage.project;
      return this.#projectsAt(dirname(filename)).find((each) => each.includes(filename)) ?? coverage.project;
    });
    const importsOf = caching((filename: string) =>
      caching((specifier: string) => {
        const source = own.has(filename) ? coverage.resolve(filename, specifier) : undefined;
        const found = source ?? this.#resolve(filename, projectOf(filename), specifier);
        const name = found === undefined ? PACKAGE_NAME.exec(specifier)?.[0] : undefined;
        const entry = found ?? (name && this.#resolve(filename, projectOf(filename), name));
        return [...moduleOf(opened(found)), ...(entry ? this.#blocksAt(entry, specifier) : [])];
      }),
    );
    const sourceAt = (filename: string, specifier: string): string | undefined =>
      own.has(filename) ? coverage.resolve(filename, specifier) : undefined;
    const sourcesOf = caching((filename: string) =>
      specifiersIn(this.sources.textOf(filename)).flatMap((each) => sourceAt(filename, each) ?? []),
    );
    const factsOf = caching((filename: string) =>
      this.#factsOf(filename, projectOf(filename), coverage.project),
    );
    const nameOf = (file: FileModel): string => this.analysisOf(file).filename;

    const sourcesWith = caching((pattern: string) => {
      const expression = new RegExp(pattern);
      return coverage.sources.filter((each) => expression.test(this.sources.textOf(each)));
    });
    return {
      imported: (from, specifier) => importsOf(nameOf(from))(specifier),
      importedSource: (from, specifier) => opened(sourceAt(nameOf(from), specifier)),
      factsOf: (file) => factsOf(nameOf(file)),
      subclassesOf: (model) =>
        hierarchy
          .subclassesOf(model)
          .filter((each) => this.open(hierarchy.filenameOf(each.file)) === each.file),
      sourcesWith: ({ source }) => sourcesWith(source).flatMap((each) => this.open(each) ?? []),
      mayImportItself(file) {
        const reached = new Set(sourcesOf(nameOf(file)));
        for (const each of reached) for (const next of sourcesOf(each)) reached.add(next);
        return reached.has(nameOf(file));
      },
    };
  }

  /** A package's types may be `declare module` blocks, in its entry or in the files that this refers to. */
  #blocksAt(filename: string, specifier: string): Module[] {
    const textOf = (each: string): string => this.sources.textOf(each);
    const declares = (each: string): boolean =>
      ['"', "'"].some((quote) => textOf(each).includes(`module ${quote}${specifier}${quote}`));
    const holders = isDeclarationFile(filename) ? withReferenced(filename, textOf).filter(declares) : [];
    return holders
      .flatMap((each) => this.open(each) ?? [])
      .flatMap((file) => ambientModules(file, specifier));
  }

  #projectsAt(folder: string): Project[] {
    const tsconfig = nearestTsconfig(folder);
    return tsconfig ? this.projects.readable([tsconfig]) : [];
  }

  #resolve(filename: string, project: Project, specifier: string): string | undefined {
    const projectsAt = (root: string): Project[] =>
      this.#projectsAt(root).filter((each) => isWithin(each.root, root));
    try {
      return resolveTypes({ filename, project }, specifier, projectsAt);
    } catch (error) {
      // Another package's broken `paths` are no reason to stop this one's build.
      if (error instanceof SetupError) return undefined;
      throw error;
    }
  }

  /** A package.json without a name, such as `{ "type": "module" }`, does not start another package. */
  #ownerOf(folder: string): Package | undefined {
    const home = this.#packageAround(folder);
    if (!home || home.manifest.name || dependsOnPlugin(home) || dirname(home.root) === home.root) return home;
    return this.#ownerOf(dirname(home.root)) ?? home;
  }

  #factsOf(filename: string, project: Project, asked: Project): FileFacts {
    const analysis = this.workspace.analysisOf(filename)!;
    const options = { ...project.tsconfig.config.compilerOptions };
    const [isAmbient, isInstalled] = [isDeclarationFile(filename), isInPackage(filename, asked.root)];
    const owner = this.#ownerOf(dirname(filename));
    const isOwn = !isInstalled && owner?.root === this.#ownerOf(asked.root)?.root;
    const usesPlugin =
      isOwn || (!!owner && dependsOnPlugin(owner)) || analysis.source.includes(DECORATORS_SOURCE);
    const stranger = `${owner?.manifest.name ?? "a package"}, which does not depend on ${PLUGIN}`;
    return {
      analysis,
      label: displayPath(filename),
      isAmbient,
      usesPlugin,
      isEsModule:
        /\.m[jt]s$/.test(filename) ||
        (!/\.c[jt]s$/.test(filename) && this.#packageAround(dirname(filename))?.manifest.type === "module"),
      isolatesDeclarations: !!options.isolatedDeclarations,
      keepsImports: !!options.verbatimModuleSyntax,
      lock: isInstalled ? "node_modules" : isAmbient ? "a .d.ts file" : usesPlugin ? undefined : stranger,
    };
  }
}
