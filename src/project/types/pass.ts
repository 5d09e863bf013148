import { dirname } from "node:path";
import { analysisOf, checkLinks, type Mend } from "../../declarations/index.js";
import { findBabel } from "../babel/host.js";
import { loadImportSources } from "../babel/import-sources.js";
import { Projects } from "../config/projects.js";
import { coverProjects, type Coverage } from "../files/coverage.js";
import { isInPackage } from "../files/paths.js";
import { possibleSourcesOf } from "../storage/sidecar.js";
import { Sources } from "../storage/source.js";
import { createDeclarer, hierarchyOf } from "./declare.js";
import type { TypesOptions } from "./options.js";
import { sightOf } from "./outlook.js";
import { findOrphans } from "./plan.js";
import type { Report } from "./report.js";
import { createSelector, refuseEmptyPaths } from "./selection.js";
import { warnOfSharedPackages } from "./shared-packages.js";
import { Updater } from "./updater.js";
import { warnOfUnseenSidecars } from "./warnings.js";
import { Workspace } from "./workspace.js";

/** One run over the projects, and what the next needs from it. */
export interface Pass {
  report: Report;
  workspace: Workspace;
  /** What `--fix` would do. */
  remedies: Mend[][];
  /** The folders in which a change may change the outcome. */
  folders: string[];
}

/** Starts from the disk each time, so that watching needs no special case for any kind of change. */
export async function runPass(options: TypesOptions, previous?: Pass): Promise<Pass> {
  const root = dirname(options.tsconfigs[0]!);
  const babel = findBabel(root);
  const projects = new Projects(babel);
  const asked = projects.withReferences(options.tsconfigs);
  const sources = new Sources();
  const coverages = coverProjects(asked, projects, sources, options.linked);
  const ofAsked = coverages.filter(({ project }) => asked.includes(project));
  // Later on, a path that goes away is just another deletion.
  if (!previous) refuseEmptyPaths(options, ofAsked);

  const importSources = [...options.importSources];
  const filesRead = projects.configFiles;
  for (const { project, served } of coverages) {
    const configured = await loadImportSources(babel, project.root, served);
    importSources.push(...configured.importSources);
    filesRead.push(...configured.configFiles);
  }

  const workspace = new Workspace(
    babel,
    sources,
    { importSources, isKept: options.watch },
    previous?.workspace,
  );
  const updater = new Updater(options, workspace);
  const isSelected = createSelector(options.paths);
  for (const coverage of coverages)
    serve(coverage, coverage.served.filter(isSelected), workspace, projects, updater);
  for (const orphan of new Set(ofAsked.flatMap(findOrphans))) {
    if ([orphan, ...possibleSourcesOf(orphan)].some(isSelected)) updater.removeOrphan(orphan);
  }

  const { report, sidecars, remedies } = updater;
  report.warnings.push(
    ...ofAsked.flatMap((coverage) => warnOfUnseenSidecars(coverage, sidecars)),
    ...warnOfSharedPackages(ofAsked, projects, sidecars),
  );
  const folders = new Set([
    ...coverages.flatMap(({ listing }) => listing.folders),
    ...[...filesRead, ...sources.filenames].map((filename) => dirname(filename)),
  ]);
  return {
    report,
    workspace,
    remedies,
    folders: [...folders].filter((folder) => !isInPackage(folder, root)),
  };
}

/** What was just saved goes first, since somebody is waiting for it. */
function serve(
  coverage: Coverage,
  filenames: string[],
  workspace: Workspace,
  projects: Projects,
  updater: Updater,
): void {
  if (filenames.length === 0) return;
  const hierarchy = hierarchyOf(coverage, workspace);
  const declare = createDeclarer(coverage, workspace, hierarchy);
  const changed = filenames.filter((filename) => workspace.hasChanged(filename));
  const withJson = new Set(
    filenames.filter((filename) => workspace.isDecoratedAndMatches(filename, /\bJson\b/)),
  );
  for (const filename of new Set([...changed, ...filenames])) {
    updater.update(filename, declare);
    if (!withJson.has(filename)) workspace.release(filename);
  }
  const sight = sightOf(coverage, hierarchy, workspace, projects);
  const files = [...withJson].flatMap((filename) => workspace.modelOf(filename) ?? []);
  for (const findings of checkLinks(sight, files)) updater.note(analysisOf(findings.file).filename, findings);
}
