import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { createFilesMatcher } from "get-tsconfig";
import { isSidecarName } from "../storage/sidecar.js";
import { isFile, isFolder, isSource, SOURCE_EXTENSIONS } from "./paths.js";
import type { Project } from "../config/tsconfig.js";

export interface Listing {
  sources: string[];
  /** Files named like sidecars, whoever wrote them and whether or not the project includes them. */
  sidecars: string[];
  /** Where a change to the project's files would show. Some may not exist yet. */
  folders: string[];
}

const WILDCARD = /[*?]/;

export function scanProject(project: Project): Listing {
  const patterns = folderPatterns(project);
  const mayHoldSources = createFolderMatcher(project, patterns);
  const listedFiles = (project.tsconfig.config.files ?? []).map((file) => resolve(project.root, file));
  const starts = [
    ...patterns.filter((pattern) => !WILDCARD.test(pattern)),
    ...listedFiles.map((file) => dirname(file)),
  ];

  const listing: Listing = { sources: [], sidecars: [], folders: [...starts] };
  const visited = new Set<string>();

  function visit(folder: string): void {
    // Links can lead to a folder twice, or in a circle.
    const realFolder = realpathSync.native(folder);
    if (visited.has(realFolder)) return;
    visited.add(realFolder);
    listing.folders.push(folder);

    for (const entry of listFolder(folder)) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      if (isLink ? isFolder(path) : entry.isDirectory()) {
        if (mayHoldSources(path)) visit(path);
      } else if (isSidecarName(path)) {
        listing.sidecars.push(path);
      } else if (
        isSource(path, project) &&
        project.includes(path) &&
        (isLink ? isFile(path) : entry.isFile())
      ) {
        listing.sources.push(path);
        if (isLink) listing.folders.push(dirname(realpathSync.native(path)));
      }
    }
  }

  for (const folder of new Set(starts)) if (isFolder(folder)) visit(folder);
  return listing;
}

/** Like tsc, passes over a folder that cannot be read. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

// A pattern for each folder on the way to an included file: `src/*/a.ts` gives `src` and `src/*`.
function folderPatterns({ tsconfig, root }: Project): string[] {
  const { files, include = files ? [] : ["**/*"] } = tsconfig.config;
  return include.flatMap((pattern) => {
    const segments = resolve(root, pattern).split(sep);
    // tsc takes a last segment with no extension and no wildcard for a whole folder.
    if (/[.*?]/.test(segments.at(-1) ?? "")) segments.pop();
    else segments.push("**");

    const firstWildcard = segments.findIndex((segment) => WILDCARD.test(segment));
    const fixedLength = firstWildcard === -1 ? segments.length : firstWildcard;
    return segments.map((_, index) => segments.slice(0, index + 1).join(sep)).slice(fixedLength - 1);
  });
}

/** get-tsconfig matches files only, so a folder is judged by the files that it could hold. */
function createFolderMatcher({ tsconfig }: Project, patterns: string[]): (folder: string) => boolean {
  const include = patterns.map((pattern) => join(pattern, "*"));
  const matcher = createFilesMatcher({ path: tsconfig.path, config: { ...tsconfig.config, include } });
  return (folder) => SOURCE_EXTENSIONS.some((extension) => matcher(join(folder, `any${extension}`)));
}
