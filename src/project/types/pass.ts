import { dirname } from "node:path";
import type { Mend } from "../../declarations/index.js";
import { withBabelConfig } from "../babel/config.js";
import { babelFor } from "../babel/host.js";
import { Projects } from "../config/projects.js";
import { coverProjects } from "../files/coverage.js";
import { isInPackage } from "../files/paths.js";
import { possibleSourcesOf } from "../storage/sidecar.js";
import { Sources } from "../storage/source.js";
import { Declarer } from "./declare.js";
import type { TypesOptions } from "./options.js";
import { findOrphans } from "./plan.js";
import type { Report } from "./report.js";
import { createSelector, refuseEmptyPaths } from "./selection.js";
import { warnOfSharedPackages } from "./shared-packages.js";
import { Updater } from "./updater.js";
import { warnOfUnseenSidecars } from "./warnings.js";
import { Workspace } from "./workspace.js";

/** One run over a project or a mirror, and what the next needs from it. */
export interface Run {
  report: Report;
  workspace: Workspace;
  /** The folders in which a change may change the outcome. */
  folders: string[];
}

export interface Pass extends Run {
  /** What `--fix` would do. */
  remedies: Mend[][];
}

/** Starts from the disk each time, so that watching needs no special case for any kind of change. */
export async function runPass(options: TypesOptions, previous?: Run): Promise<Pass> {
  const root = dirname(options.tsconfigs[0]!);
  const babel = babelFor(options.tsconfigs[0]!);
  const projects = new Projects();
  const asked = projects.withReferences(options.tsconfigs);
  const sources = new Sources();
  const coverages = coverProjects(asked, projects, sources, options.linked);
  const ofAsked = coverages.filter(({ project }) => asked.includes(project));
  // Later on, a path that goes away is just another deletion.
  if (!previous) refuseEmptyPaths(options, ofAsked);

  let { importSources } = options;
  const filesRead = projects.configFiles;
  for (const { project, served } of coverages) {
    const configured = await withBabelConfig({ importSources }, babel, project.root, served);
    importSources = configured.importSources;
    filesRead.push(...configured.configFiles);
  }

  const workspace = new Workspace(babel, sources, importSources, !!options.watch, previous?.workspace);
  const updater = new Updater(options, workspace);
  const isSelected = createSelector(options.paths);
  const { report, sidecars } = updater;
  const remedies = coverages.flatMap((coverage) => {
    const filenames = coverage.served.filter(isSelected);
    if (filenames.length === 0) return [];
    const declarer = new Declarer(coverage, workspace, projects);
    updater.updateAll(filenames, declarer);
    return declarer.checkJson(filenames, report);
  });
  for (const orphan of new Set(ofAsked.flatMap(findOrphans))) {
    if ([orphan, ...possibleSourcesOf(orphan)].some(isSelected)) updater.removeOrphan(orphan);
  }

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
