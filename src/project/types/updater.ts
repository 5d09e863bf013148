import type { LinkFindings, Mend } from "../../declarations/index.js";
import { FileError, UnreadableField, located } from "../errors.js";
import { isJavaScript } from "../files/paths.js";
import { applyChange, type Change } from "../storage/change.js";
import { planSidecarRemoval, sidecarOf } from "../storage/sidecar.js";
import type { Declarer } from "./declare.js";
import type { TypesOptions } from "./options.js";
import { planSource } from "./plan.js";
import { emptyReport } from "./report.js";
import { warnOfUnlistedSource } from "./warnings.js";
import type { LoadedFile, Workspace } from "./workspace.js";

/** Brings files up to date one by one, and keeps the account. A failure stops that file only. */
export class Updater {
  readonly report = emptyReport();
  /** The sidecars that ought to exist, by source. */
  readonly sidecars = new Map<string, string>();
  readonly remedies: Mend[][] = [];

  constructor(
    private readonly options: TypesOptions,
    private readonly workspace: Workspace,
  ) {}

  update(filename: string, declare: Declarer): void {
    this.report.sourceCount++;
    const file = this.workspace.load(filename);
    if (file instanceof FileError) return this.#reportAll([file]);
    this.report.warnings.push(...warnOfUnlistedSource(file, this.workspace.importSources));
    const misuses = file.analysis?.diagnostics ?? [];
    if (misuses.length > 0) this.#reportAll(located(filename, misuses));
    else this.#write(file, declare);
  }

  note(filename: string, { errors, warnings, remedies }: LinkFindings): void {
    this.#reportAll(located(filename, errors, UnreadableField));
    for (const warning of located(filename, warnings)) this.#warn(warning);
    this.remedies.push(...remedies);
  }

  removeOrphan(sidecar: string): void {
    this.#carryOut(sidecar, () => planSidecarRemoval(sidecar));
  }

  #write(file: LoadedFile, declare: Declarer): void {
    const { filename } = file.source;
    const mode = (this.options.inline || file.region) && !isJavaScript(filename) ? "inline" : "sidecar";
    let text = "";
    const wasCurrent = this.#carryOut(filename, () => {
      const declared = declare(file, mode);
      this.#reportAll(located(filename, declared.diagnostics));
      for (const warning of located(filename, declared.warnings)) this.#warn(warning);
      text = declared.text;
      return planSource(file, mode, declared);
    });

    if (text === "") return;
    if (wasCurrent) this.report.currentCount++;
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

  /** JavaScript can do without declarations, and may be written in a syntax that only its Babel config knows. */
  #reportAll(errors: FileError[]): void {
    for (const error of errors) {
      if (isJavaScript(error.filename)) this.#warn(error);
      else this.report.errors.push(error);
    }
  }

  #warn({ location, message }: FileError): void {
    this.report.warnings.push(`${location}: ${message}`);
  }
}
