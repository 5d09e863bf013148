import { resolve } from "node:path";
import { SetupError, displayPath } from "../errors.js";
import { isFile, isFolder, isWithin } from "../files/paths.js";
import type { Coverage } from "../files/coverage.js";
import type { TypesOptions } from "./options.js";

/** Whether a file lies under one of the command's paths. With none given, every file does. */
export function createSelector(paths: string[]): (filename: string) => boolean {
  const selected = paths.map((path) => resolve(path));
  return (filename) => selected.length === 0 || selected.some((path) => isWithin(filename, path));
}

/** A path that selects nothing would let `--check` pass without having looked at anything. */
export function refuseEmptyPaths({ paths, tsconfigs }: TypesOptions, coverages: Coverage[]): void {
  const files = coverages.flatMap(({ sources, listing }) => [...sources, ...listing.sidecars]);
  for (const path of paths) {
    if (!isFile(path) && !isFolder(path)) throw new SetupError(`${path} does not exist.`);
    if (files.some(createSelector([path]))) continue;
    throw new SetupError(
      `${tsconfigs.map(displayPath).join(" or ")} includes no TypeScript source at ${path}.`,
    );
  }
}
