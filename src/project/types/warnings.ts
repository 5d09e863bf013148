import { relative, sep } from "node:path";
import { reexportsDecorators } from "../../read/imports.js";
import { displayPath } from "../errors.js";
import type { Project } from "../config/tsconfig.js";
import type { Coverage } from "../files/coverage.js";
import { nameSome } from "./report.js";
import type { LoadedFile } from "./workspace.js";

/** Set-ups in which the command succeeds, and tsc still sees no generated member. */
export function warnOfUnseenSidecars(
  { project, sources }: Coverage,
  bySource: ReadonlyMap<string, string>,
): string[] {
  const { path, config } = project.tsconfig;
  if (sources.length === 0 && !config.references?.length)
    return [`${displayPath(path)} includes no TypeScript source.`];
  const sidecars = sources.flatMap((source) => bySource.get(source) ?? []);
  return sidecars.length === 0
    ? []
    : [...warnOfExcluded(project, sidecars), ...warnOfHidden(sources, new Set(sidecars))];
}

/** Babel would leave the decorators that come through this file in its output, and say nothing. */
export function warnOfUnlistedSource({ source, analysis }: LoadedFile, importSources: string[]): string[] {
  if (importSources.length > 0 || !analysis || !reexportsDecorators(analysis.expansion.file.root.node))
    return [];
  return [
    `${displayPath(source.filename)} re-exports the decorators, and the plugin does not follow re-exports. List it in the plugin's importSources.`,
  ];
}

/** Nothing imports a sidecar, so tsc sees it only if the tsconfig takes it. */
function warnOfExcluded(project: Project, sidecars: string[]): string[] {
  const excluded = sidecars.filter((sidecar) => !project.includes(sidecar));
  if (excluded.length === 0) return [];
  // For a sidecar outside the project's folder, the pattern starts with the way up.
  const wayUp = /^(?:\.\.\/)*(?:(?<=\/)[^/]+\/)?/.exec(
    relative(project.root, excluded[0]!).replaceAll(sep, "/"),
  )![0];
  return [
    `${displayPath(project.tsconfig.path)} does not include ${nameSome(excluded)}, so tsc will not see the generated members. Add "${wayUp}**/*.derive.d.*" to "include" and check "exclude", or use --inline.`,
  ];
}

/** `include` drops a declaration file that has a source of the same name, taking it for output. */
function warnOfHidden(sources: string[], sidecars: Set<string>): string[] {
  return sources.flatMap((source) => {
    const hidden = source.replace(/\.([cm]?ts)x?$/, ".d.$1");
    if (!sidecars.has(hidden)) return [];
    return `${displayPath(source)} hides ${displayPath(hidden)} from tsc. Rename it, or use --inline.`;
  });
}
