import type { Diagnostic } from "../../declarations/index.js";
import type { TypesCommand } from "../arguments.js";
import { FileError } from "../errors.js";
import { applyChange, type Change } from "../storage/change.js";
import { planSidecarRemoval, sidecarOf } from "../storage/sidecar.js";
import type { Declarer } from "./declare.js";
import { planSource } from "./plan.js";
import { emptyReport } from "./report.js";
import type { LoadedFile } from "./workspace.js";

/** Brings files up to date one by one, and keeps the account. A failure stops that file only. */
export class Updater {
  readonly report = emptyReport();
  /** The sidecars that ought to exist. */
  readonly sidecars: string[] = [];

  constructor(
    private readonly command: TypesCommand,
    private readonly declare: Declarer,
  ) {}

  update(file: LoadedFile): void {
    const { filename } = file.source;
    const misuses = file.analysis?.diagnostics ?? [];
    if (misuses.length > 0) return this.#reportAll(filename, misuses);

    const mode = this.command.inline || file.region ? "inline" : "sidecar";
    let text = "";
    const wasCurrent = this.#carryOut(filename, () => {
      const declared = this.declare(file, mode);
      this.#reportAll(filename, declared.diagnostics);
      for (const { message, ...position } of declared.warnings) {
        this.report.warnings.push(`${new FileError(filename, message, position).location}: ${message}`);
      }
      text = declared.text;
      return planSource(file, mode, text);
    });

    if (text === "") return;
    if (wasCurrent) this.report.currentCount++;
    if (mode === "sidecar") this.sidecars.push(sidecarOf(filename));
  }

  removeOrphan(sidecar: string): void {
    this.#carryOut(sidecar, () => planSidecarRemoval(sidecar));
  }

  /** Returns whether there was nothing to do. */
  #carryOut(filename: string, plan: () => Change[]): boolean {
    try {
      const changes = plan();
      for (const change of changes) {
        if (!this.command.check) applyChange(change);
        this.report.changes.push(change);
      }
      return changes.length === 0;
    } catch (error) {
      this.report.errors.push(FileError.from(error, filename));
      return false;
    }
  }

  #reportAll(filename: string, diagnostics: Diagnostic[]): void {
    for (const { message, ...position } of diagnostics) {
      this.report.errors.push(new FileError(filename, message, position));
    }
  }
}
