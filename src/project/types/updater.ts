import { FileError, located } from "../errors.js";
import { isJavaScript } from "../files/paths.js";
import { applyChange, type Change } from "../storage/change.js";
import { planSidecarRemoval, sidecarOf } from "../storage/sidecar.js";
import type { Declarer } from "./declare.js";
import type { TypesOptions } from "./options.js";
import { planSource } from "./plan.js";
import { Report } from "./report.js";
import { warnOfUnlistedSource } from "./warnings.js";
import type { Workspace } from "./workspace.js";

/** Brings files up to date one by one, and keeps the account. A failure stops that file only. */
export class Updater {
  readonly report: Report;
  /** The sidecars that ought to exist, by source. */
  readonly sidecars = new Map<string, string>();

  constructor(
    private readonly options: TypesOptions,
    private readonly workspace: Workspace,
  ) {
    this.report = new Report(options.check ? "check" : "types");
  }

  /** What was just saved goes first, since somebody is waiting for it. */
  updateAll(filenames: string[], declarer: Declarer): void {
    const changed = filenames.filter((filename) => this.workspace.hasChanged(filename));
    for (const filename of new Set([...changed, ...filenames])) {
      this.#update(filename, declarer);
      if (!declarer.mayUseJson(filename)) this.workspace.release(filename);
    }
  }

  removeOrphan(sidecar: string): void {
    this.#carryOut(sidecar, () => planSidecarRemoval(sidecar));
  }

  #update(filename: string, declarer: Declarer): void {
    const { report } = this;
    report.fileCount++;
    const file = this.workspace.load(filename);
    if (file instanceof FileError) return report.failUnlessJavaScript([file]);
    report.warnings.push(...warnOfUnlistedSource(file, this.workspace.importSources));
    if (file.analysis?.misuses.length)
      return report.failUnlessJavaScript(located(filename, file.analysis.misuses));

    const mode = (this.options.inline || file.region) && !isJavaScript(filename) ? "inline" : "sidecar";
    let text = "";
    const wasCurrent = this.#carryOut(filename, () => {
      const declared = declarer.declare(file, mode);
      report.failUnlessJavaScript(located(filename, declared.errors));
      report.warn(located(filename, declared.warnings));
      text = declared.text;
      return planSource(file, mode, declared);
    });

    if (text === "") return;
    if (wasCurrent) report.currentCount++;
    if (mode === "sidecar") this.sidecars.set(filename, sidecarOf(filename));
  }

  /** Returns whether there was nothing to do. */
  #carryOut(filename: string, plan: () => Change[]): boolean {
    const { check } = this.options;
    try {
      const changes = plan().filter(({ onlyMovesLinks }) => !(check && onlyMovesLinks));
      for (const change of changes) {
        if (!check) applyChange(change);
        this.report.changes.push(change);
      }
      return changes.length === 0;
    } catch (error) {
      this.report.errors.push(FileError.from(error, filename));
      return false;
    }
  }
}
