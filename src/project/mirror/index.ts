import type { Run } from "../types/pass.js";
import { Report } from "../types/report.js";
import { contentsOf, type MirrorOptions } from "./contents.js";
import { Ledger } from "./ledger.js";
import { listTree, refuseUnfitFolders } from "./listing.js";

/** Makes `outDir` a copy of the folder, with the derives expanded. */
export async function runMirror(options: MirrorOptions, previous?: Run): Promise<Run> {
  const { folder, outDir } = options;
  refuseUnfitFolders(folder, outDir);
  const report = new Report("mirror");
  const ledger = new Ledger(outDir, folder);
  const { files, folders } = listTree(folder, outDir);
  const { wanted, workspace } = await contentsOf(files, options, report, previous?.workspace);
  report.fileCount = wanted.size;
  ledger.update(wanted, report);
  return { report, workspace, folders };
}
