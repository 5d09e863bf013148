import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import { isSidecarName } from "../storage/sidecar.js";
import type { TypesOptions } from "../types/options.js";
import { runPass, type Pass } from "../types/pass.js";
import { problemsOf, type Report } from "../types/report.js";
import { FolderWatcher, SETTLE_MILLISECONDS } from "./folder-watcher.js";

/** How often in a row sidecars are put right though no source has changed. */
const MOST_REPAIRS = 5;

const RIVAL =
  "Another process keeps changing the sidecars, so they are left alone until a source changes. Give both the same tsconfig and importSources.";

export interface Listener {
  /** Hears only news, since our own writes cause a pass too. */
  onReport(report: Report): void;
  /** Most likely a config file in the middle of an edit. */
  onFailure(message: string): void;
}

/** Runs a pass after each change. */
export class Keeper {
  readonly #watcher: FolderWatcher;
  #pass: Pass | undefined;
  #shown = "";
  #repairs = 0;
  #lastRefresh = Promise.resolve();

  constructor(
    private readonly options: TypesOptions,
    private readonly listener: Listener,
    /** Whether watching keeps the process alive. */
    { persistent }: { persistent: boolean },
  ) {
    this.#watcher = new FolderWatcher(persistent);
  }

  /** Carries on from a pass that has been reported. */
  adopt(pass: Pass): void {
    this.#pass = pass;
    this.#shown = this.#problemsOf(pass.report);
    this.#watcher.watchOnly(pass.folders);
  }

  /** Passes take turns, so that an older one never writes over a newer. */
  refresh(): Promise<void> {
    const next = (): Promise<void> => this.#refresh();
    return (this.#lastRefresh = this.#lastRefresh.then(next, next));
  }

  async #refresh(): Promise<void> {
    try {
      const pass = await runPass(this.options, this.#pass);
      const hasWritten = pass.report.changes.length > 0 && !this.options.check;
      if (hasWritten) this.#repairs++;
      if (hasWritten || this.#problemsOf(pass.report) !== this.#shown) this.listener.onReport(pass.report);
      this.adopt(pass);
    } catch (error) {
      this.#fail(messageOf(error));
      this.#watcher.watchOnly(this.#pass?.folders ?? this.options.tsconfigs);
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

  #problemsOf(report: Report): string {
    return problemsOf(report, { ...this.options, allWarnings: true }).join("\n");
  }

  #fail(message: string): void {
    if (message !== this.#shown) this.listener.onFailure(message);
    this.#shown = message;
  }
}
