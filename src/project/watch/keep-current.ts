import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { isSidecarName } from "../storage/sidecar.js";
import type { Run } from "../types/pass.js";
import type { Report } from "../types/report.js";
import { FolderWatcher } from "./folder-watcher.js";

/** Long enough for the several steps of an editor's save to count as one change. */
const SETTLE_MILLISECONDS = 40;

/** How often in a row sidecars are put right though no source has changed. */
const MOST_REPAIRS = 5;

const RIVAL =
  "Another process keeps changing the sidecars, so they are left alone until a source changes. Give both the same tsconfig and importSources.";

export interface Job {
  run(previous: Run | undefined): Promise<Run>;
  /** What to watch if the first run fails. */
  paths?: string[];
  /** The names of the files that matter, if not just those of sources and configs. */
  names?: RegExp;
  /** Whether watching keeps the process alive. */
  isPersistent: boolean;
  /** Called only if something was written or the problems have changed, since our own writes cause a run too. */
  onReport(report: Report): void;
  /** Most likely a config file in the middle of an edit. */
  onFailure(message: string): void;
}

function problemsOf({ report }: Run): string {
  return report.problems(true).join("\n");
}

/** Runs a job again after each change. */
export class Keeper {
  readonly #watcher: FolderWatcher;
  #last: Run | undefined;
  #shown = "";
  #repairs = 0;
  #lastRefresh = Promise.resolve();

  constructor(private readonly job: Job) {
    this.#watcher = new FolderWatcher(job.isPersistent, job.names);
  }

  /** Carries on from a run that has been reported. */
  adopt(run: Run): void {
    this.#last = run;
    this.#shown = problemsOf(run);
    this.#watcher.watchOnly(run.folders);
  }

  /** Runs take turns, so that an older one never writes over a newer. */
  refresh(): Promise<void> {
    const next = (): Promise<void> => this.#refresh();
    return (this.#lastRefresh = this.#lastRefresh.then(next, next));
  }

  async #refresh(): Promise<void> {
    try {
      const run = await this.job.run(this.#last);
      const hasWritten = run.report.changes.length > 0 && run.report.kind !== "check";
      if (hasWritten) this.#repairs++;
      if (hasWritten || problemsOf(run) !== this.#shown) this.job.onReport(run.report);
      this.adopt(run);
    } catch (error) {
      this.#fail(messageOf(error));
      this.#watcher.watchOnly(this.#last?.folders ?? this.job.paths ?? []);
    }
  }

  /** Ends with `close`, or fails if a folder cannot be watched. */
  async run(): Promise<void> {
    while (await this.#watcher.changed()) {
      await sleep(SETTLE_MILLISECONDS);
      const changed = this.#watcher.takeChanges();
      if (changed.length === 0) continue;
      if (!changed.every(isSidecarName)) this.#repairs = 0;
      if (this.#repairs > MOST_REPAIRS) this.#fail(RIVAL);
      else await this.refresh();
    }
  }

  close(): void {
    this.#watcher.close();
  }

  #fail(message: string): void {
    if (message !== this.#shown) this.job.onFailure(message);
    this.#shown = message;
  }
}
