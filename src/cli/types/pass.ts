import { dirname } from "node:path";
import type { TypesCommand } from "../arguments.js";
import { findBabel } from "../babel/host.js";
import { loadImportSources } from "../babel/import-sources.js";
import { FileError } from "../errors.js";
import { isInPackage } from "../project/paths.js";
import { scanProject } from "../project/scan.js";
import { loadProject, locateTsconfig, refuseSolution } from "../project/tsconfig.js";
import { possibleSourcesOf } from "../storage/sidecar.js";
import { createDeclarer } from "./declare.js";
import { findOrphans } from "./plan.js";
import type { Report } from "./report.js";
import { createSelector, refuseEmptyPaths } from "./selection.js";
import { Updater } from "./updater.js";
import { findWarnings, warnOfUnlistedSource } from "./warnings.js";
import { Workspace } from "./workspace.js";

/** One run over the project, and what the next needs from it. */
export interface Pass {
  report: Report;
  tsconfigPath: string;
  workspace: Workspace;
  /** The folders in which a change may change the outcome. */
  folders: string[];
}

/** Starts from the disk each time, so that `--watch` needs no special case for any kind of change. */
export async function runPass(command: TypesCommand, previous?: Pass): Promise<Pass> {
  const tsconfigPath = previous?.tsconfigPath ?? locateTsconfig(command.project);
  const babel = findBabel(dirname(tsconfigPath));
  const project = loadProject(babel, tsconfigPath);
  const listing = scanProject(project);
  if (listing.sources.length === 0) refuseSolution(project);
  // Later on, a path that goes away is just another deletion.
  if (!previous) refuseEmptyPaths(command.paths, project, listing);

  const babelConfig = await loadImportSources(babel, project.root, listing.sources);
  const importSources = [...babelConfig.importSources, ...command.importSources];
  const workspace = new Workspace(babel, importSources, previous?.workspace);
  const updater = new Updater(command, createDeclarer(project, workspace, listing.sources));

  const isSelected = createSelector(command.paths);
  const selected = listing.sources.filter(isSelected);
  const warnings: string[] = [];
  for (const filename of selected) {
    const file = workspace.load(filename);
    if (file instanceof FileError) continue;
    updater.update(file);
    warnings.push(...warnOfUnlistedSource(file, importSources));
    if (!command.watch) workspace.release(filename);
  }
  for (const orphan of findOrphans(project, listing)) {
    if ([orphan, ...possibleSourcesOf(orphan)].some(isSelected)) updater.removeOrphan(orphan);
  }

  const report: Report = {
    ...updater.report,
    sourceCount: selected.length,
    errors: [...workspace.failures.filter(({ filename }) => isSelected(filename)), ...updater.report.errors],
    warnings: [
      ...updater.report.warnings,
      ...warnings,
      ...findWarnings(project, listing.sources, updater.sidecars),
    ],
  };
  const filesRead = [...project.configFiles, ...babelConfig.configFiles, ...workspace.filenames];
  const folders = new Set([...listing.folders, ...filesRead.map((filename) => dirname(filename))]);
  return {
    report,
    tsconfigPath,
    workspace,
    folders: [...folders].filter((folder) => !isInPackage(folder, project.root)),
  };
}
