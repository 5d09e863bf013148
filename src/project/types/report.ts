import { displayPath, type FileError } from "../errors.js";
import type { Change } from "../storage/change.js";
import { condense } from "./condense.js";
import type { TypesOptions } from "./options.js";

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

export function problemsOf(
  { changes, errors, warnings }: Pick<Report, "changes" | "errors" | "warnings">,
  { check, allWarnings }: Pick<TypesOptions, "check" | "allWarnings">,
): string[] {
  const byFile = errors.toSorted((a, b) => a.filename.localeCompare(b.filename));
  return [
    ...(check ? changes.map(describeStale) : []),
    ...byFile.map(String),
    ...(allWarnings ? warnings.toSorted() : condense(warnings)).map((warning) => `warning: ${warning}`),
  ];
}

/** `a.ts and 2 more` */
export function nameSome([first, ...others]: string[]): string {
  return displayPath(first!) + (others.length > 0 ? ` and ${others.length} more` : "");
}

function describeStale({ filename, before, after }: Change): string {
  const reason = !before ? "missing" : !after ? "no longer needed" : "out of date";
  return `${displayPath(filename)}: stale: ${reason}`;
}

export function summarize({ sourceCount, currentCount, changes, errors }: Report, check: boolean): string {
  const removedCount = changes.filter(({ after }) => !after).length;
  const parts = check
    ? [`${changes.length} stale`]
    : [`${changes.length - removedCount} written`, `${removedCount} removed`];
  parts.push(`${currentCount} up to date`);
  if (errors.length > 0) parts.push(countOf(errors.length, "error"));
  return `${countOf(sourceCount, "source file")}: ${parts.join(", ")}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
