import { resolve } from "node:path";
import { CommandError, displayPath } from "../errors.js";
import { isFile, isFolder, isWithin } from "../project/paths.js";
import type { Listing } from "../project/scan.js";
import type { Project } from "../project/tsconfig.js";

/** Whether a file lies under one of the command's paths. With none given, every file does. */
export function createSelector(paths: string[]): (filename: string) => boolean {
  const selected = paths.map((path) => resolve(path));
  return (filename) => selected.length === 0 || selected.some((path) => isWithin(filename, path));
}

/** A path that selects nothing would let `--check` pass without having looked at anything. */
export function refuseEmptyPaths(paths: string[], project: Project, { sources, sidecars }: Listing): void {
  for (const path of paths) {
    if (!isFile(path) && !isFolder(path)) throw new CommandError(`${path} does not exist.`);
    if ([...sources, ...sidecars].some(createSelector([path]))) continue;
    throw new CommandError(`${displayPath(project.tsconfig.path)} includes no TypeScript source at ${path}.`);
  }
}
