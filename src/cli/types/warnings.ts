import { reexportsDecorators } from "../../read/imports.js";
import { displayPath } from "../errors.js";
import type { Project } from "../project/tsconfig.js";
import type { LoadedFile } from "./workspace.js";

/** Set-ups in which the command succeeds, and tsc still sees no generated member. */
export function findWarnings(project: Project, sources: string[], sidecars: string[]): string[] {
  if (sources.length === 0) return [`${displayPath(project.tsconfig.path)} includes no TypeScript source.`];
  return [...warnOfExcluded(project, sidecars), ...warnOfHidden(sources, new Set(sidecars))];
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
  const [first, ...others] = sidecars.filter((sidecar) => !project.includes(sidecar));
  if (first === undefined) return [];
  const subject = displayPath(first) + (others.length > 0 ? ` and ${others.length} more` : "");
  return [
    `${displayPath(project.tsconfig.path)} does not include ${subject}, so tsc will not see the generated members. Add "**/*.derive.d.*" to "include" and check "exclude", or use --inline.`,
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
