import { dirname, resolve } from "node:path";
import { cached } from "../../maps.js";
import { displayPath, messageOf, SetupError } from "../errors.js";
import { loadProject, nearestTsconfig, tsconfigAt, type Project } from "./tsconfig.js";

/** The projects of one pass, each read once. */
export class Projects {
  readonly #byPath = new Map<string, Project>();

  get configFiles(): string[] {
    return [...this.#byPath.values()].flatMap(({ configFiles }) => configFiles);
  }

  /** In the order of `tsc --build`: each after those that it references. */
  withReferences(tsconfigs: string[]): Project[] {
    const seen = new Set<string>();
    const visit = (path: string): Project[] => {
      if (seen.has(path)) return [];
      seen.add(path);
      const project = cached(this.#byPath, path, () => loadProject(path));
      return [...referencesOf(project).flatMap(visit), project];
    };
    return tsconfigs.flatMap(visit);
  }

  /** The nearest project and its references. None if they cannot be read: another package must not stop this one's build. */
  around(folder: string): Project[] {
    const nearest = nearestTsconfig(folder);
    try {
      return nearest ? this.withReferences([nearest]) : [];
    } catch (error) {
      if (error instanceof SetupError) return [];
      throw error;
    }
  }

  /** The project in which an editor would open the file, if any includes it. */
  homeOf(filename: string): Project | undefined {
    const nearest = nearestTsconfig(dirname(filename));
    return nearest ? this.withReferences([nearest]).find((project) => project.includes(filename)) : undefined;
  }
}

function referencesOf({ tsconfig, root }: Project): string[] {
  try {
    return (tsconfig.config.references ?? []).map(({ path }) => tsconfigAt(resolve(root, path)));
  } catch (error) {
    throw new SetupError(
      `Cannot follow the references of ${displayPath(tsconfig.path)}: ${messageOf(error)}`,
    );
  }
}
