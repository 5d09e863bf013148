import { cached } from "../../maps.js";
import type { Projects } from "../config/projects.js";
import type { Project } from "../config/tsconfig.js";
import { mayHaveRegion } from "../storage/find-region.js";
import type { Sources } from "../storage/source.js";
import { linkedPackages } from "./linked.js";
import { createResolver, type Resolver } from "./resolve.js";
import { scanProject, type Listing } from "./scan.js";

export interface ProjectFiles {
  project: Project;
  /** All that tsc reads: what the tsconfig includes, and what that imports. */
  sources: string[];
  resolve: Resolver;
}

/** One project's files, as `babel-derive types` finds them. */
export interface Coverage extends ProjectFiles {
  listing: Listing;
  /** The sources whose declarations are written as this project sees them. */
  served: string[];
  /** The specifiers that lead to no source. */
  unresolved: Set<string>;
}

/** Text in a comment matches too, which at worst serves a file too many. */
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']|<reference\s+path\s*=\s*["']([^"'\n]+)/g;

export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(IMPORT), ([, specifier, path]) => specifier ?? `./${path}`);
}

function cover(project: Project, projects: Projects, texts: Sources): Coverage {
  const listing = scanProject(project);
  const sources = new Set(listing.sources);
  const resolve = createResolver(project, sources);
  // tsc reads a referenced project's output, so that project's sources do not count here.
  const referenced = projects.withReferences([project.tsconfig.path]).filter((other) => other !== project);
  const unresolved = new Set<string>();
  for (const filename of sources) {
    for (const specifier of specifiersIn(texts.textOf(filename))) {
      const imported = resolve(filename, specifier);
      if (!imported) unresolved.add(specifier);
      else if (!referenced.some((other) => other.includes(imported))) sources.add(imported);
    }
  }
  return { project, listing, resolve, sources: [...sources], served: [], unresolved };
}

/**
 * Gives each source to one project. A base's declarations depend on the subclasses in sight, so a file that is only
 * imported goes to the project that includes it, asked for or not. Otherwise the two would undo each other's work.
 */
export function coverProjects(
  asked: Project[],
  projects: Projects,
  texts: Sources,
  entersLinked = false,
): Coverage[] {
  const coverages = new Map<Project, Coverage>();
  const coverageOf = (project: Project): Coverage =>
    cached(coverages, project, () => cover(project, projects, texts));
  const served = new Set<string>();
  const serve = (filename: string, ownerOf: () => Project): void => {
    if (!served.has(filename)) coverageOf(ownerOf()).served.push(filename);
    served.add(filename);
  };

  for (const project of asked) {
    for (const filename of coverageOf(project).listing.sources) serve(filename, () => project);
  }
  for (const project of asked) {
    for (const filename of coverageOf(project).sources)
      serve(filename, () => projects.homeOf(filename) ?? project);
  }
  // The loop also visits what it adds, so a linked package may link to another.
  for (const { project, unresolved } of entersLinked ? coverages.values() : []) {
    for (const linked of linkedPackages(project.root, unresolved).flatMap((root) => projects.around(root))) {
      // The importer's tsc sees inline declarations, and no sidecars.
      const withRegion = coverageOf(linked).listing.sources.filter((each) =>
        mayHaveRegion({ text: texts.textOf(each) }),
      );
      for (const filename of withRegion) serve(filename, () => linked);
    }
  }
  return [...coverages.values()];
}
