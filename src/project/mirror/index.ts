import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { countOf, problemsOf } from "../types/report.js";
import type { Workspace } from "../types/workspace.js";
import { FolderWatcher, SETTLE_MILLISECONDS } from "../watch/folder-watcher.js";
import { contentsOf, type MirrorOptions } from "./contents.js";
import { Ledger } from "./ledger.js";
import { listTree, refuseUnfitFolders } from "./listing.js";

export interface MirrorReport {
  problems: string[];
  summary: string;
  hasErrors: boolean;
  hasChanges: boolean;
}

/** A copy of a folder, with the derives expanded. */
export class Mirror {
  #workspace: Workspace | undefined;
  #folders: string[] = [];
  #problems = "";

  constructor(private readonly options: MirrorOptions) {}

  async update(): Promise<MirrorReport> {
    const { folder, outDir } = this.options;
    refuseUnfitFolders(folder, outDir);
    const ledger = new Ledger(outDir, folder);
    const { files, folders } = listTree(folder, outDir);
    this.#folders = folders;
    const { wanted, warnings, workspace, ...contents } = await contentsOf(
      files,
      this.options,
      this.#workspace,
    );
    this.#workspace = workspace;

    const { changes, errors: refusals } = ledger.update(wanted);
    const errors = [...contents.errors, ...refusals];
    const problems = problemsOf({ changes, errors, warnings }, { check: false });
    this.#problems = problems.join("\n");
    const removed = changes.filter(({ after }) => !after).length;
    const parts = [
      `${changes.length - removed} written`,
      `${removed} removed`,
      ...(errors.length > 0 ? [countOf(errors.length, "error")] : []),
    ];
    const summary = `${countOf(wanted.size, "file")}: ${parts.join(", ")}`;
    return { problems, summary, hasErrors: errors.length > 0, hasChanges: changes.length > 0 };
  }

  /** Carries on after `update`, and tells only news. */
  async watch(onReport: (report: MirrorReport) => void, onFailure: (message: string) => void): Promise<void> {
    const watcher = new FolderWatcher(true, /./);
    do {
      await sleep(SETTLE_MILLISECONDS);
      watcher.watchOnly(this.#folders);
      watcher.takeChanges();
      const [shown, watched] = [this.#problems, this.#folders.join()];
      try {
        const report = await this.update();
        if (report.hasChanges || this.#problems !== shown) onReport(report);
      } catch (error) {
        this.#problems = messageOf(error);
        if (this.#problems !== shown) onFailure(this.#problems);
      }
      if (this.#folders.join() !== watched) watcher.watchOnly(this.#folders);
    } while (await watcher.changed());
  }
}
