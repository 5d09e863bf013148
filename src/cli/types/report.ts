import { displayPath, ExitCode, type FileError } from "../errors.js";
import type { Change } from "../storage/change.js";

export interface Report {
  sourceCount: number;
  /** Sources whose declarations were already right. */
  currentCount: number;
  /** Made, or under `--check` only called for. */
  changes: Change[];
  errors: FileError[];
  warnings: string[];
}

export function emptyReport(): Report {
  return { sourceCount: 0, currentCount: 0, changes: [], errors: [], warnings: [] };
}

export function problemsOf({ errors, warnings }: Report): string[] {
  const byFile = errors.toSorted((a, b) => a.filename.localeCompare(b.filename));
  return [...byFile.map(String), ...warnings.map((warning) => `warning: ${warning}`)];
}

/** Problems go to stderr, and the one line of summary to stdout. */
export function printReport(report: Report, check: boolean): void {
  const staleFiles = check ? report.changes.map(describeStale) : [];
  for (const line of [...staleFiles, ...problemsOf(report)]) console.error(line);
  console.log(summarize(report, check));
}

export function exitCodeOf({ errors, changes }: Report, check: boolean): ExitCode {
  return errors.length > 0 || (check && changes.length > 0) ? ExitCode.FileProblems : ExitCode.Success;
}

function describeStale({ filename, before, after }: Change): string {
  const reason = !before ? "missing" : !after ? "no longer needed" : "out of date";
  return `${displayPath(filename)}: stale: ${reason}`;
}

function summarize({ sourceCount, currentCount, changes, errors }: Report, check: boolean): string {
  const removedCount = changes.filter(({ after }) => !after).length;
  const parts = check
    ? [`${changes.length} stale`]
    : [`${changes.length - removedCount} written`, `${removedCount} removed`];
  parts.push(`${currentCount} up to date`);
  if (errors.length > 0) parts.push(countOf(errors.length, "error"));
  return `${countOf(sourceCount, "source file")}: ${parts.join(", ")}`;
}

function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
