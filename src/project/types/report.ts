import { displayPath, type FileError } from "../errors.js";
import { isJavaScript } from "../files/paths.js";
import type { Change } from "../storage/change.js";
import { condense } from "./condense.js";

/** What one run did, and what it found. */
export class Report {
  /** Made, or in a check only called for. */
  readonly changes: Change[] = [];
  readonly errors: FileError[] = [];
  readonly warnings: string[] = [];
  /** How many files were looked at, and of those with declarations, how many were already right. */
  fileCount = 0;
  currentCount = 0;

  constructor(readonly kind: "types" | "check" | "mirror") {}

  /** JavaScript can do without declarations, and may be written in a syntax that only its Babel config knows. */
  failUnlessJavaScript(errors: FileError[]): void {
    this.errors.push(...errors.filter(({ filename }) => !isJavaScript(filename)));
    this.warn(errors.filter(({ filename }) => isJavaScript(filename)));
  }

  warn(warnings: FileError[]): void {
    this.warnings.push(...warnings.map(({ location, message }) => `${location}: ${message}`));
  }

  /** The changes that a check calls for. */
  get stale(): Change[] {
    return this.kind === "check" ? this.changes : [];
  }

  problems(listsAllWarnings = false): string[] {
    const warnings = listsAllWarnings ? this.warnings.toSorted() : condense(this.warnings);
    return [
      ...this.stale.map(describeStale),
      ...this.errors.toSorted((a, b) => a.filename.localeCompare(b.filename)).map(String),
      ...warnings.map((warning) => `warning: ${warning}`),
    ];
  }

  summary(): string {
    const { kind, changes, errors } = this;
    const removed = changes.filter(({ after }) => !after).length;
    const parts =
      kind === "check"
        ? [`${changes.length} stale`]
        : [`${changes.length - removed} written`, `${removed} removed`];
    if (kind !== "mirror") parts.push(`${this.currentCount} up to date`);
    if (errors.length > 0) parts.push(countOf(errors.length, "error"));
    return `${countOf(this.fileCount, kind === "mirror" ? "file" : "source file")}: ${parts.join(", ")}`;
  }
}

/** `a.ts and 2 more` */
export function nameSome([first, ...others]: string[]): string {
  return displayPath(first!) + (others.length > 0 ? ` and ${others.length} more` : "");
}

function describeStale({ filename, before, after }: Change): string {
  const reason = !before ? "missing" : !after ? "no longer needed" : "out of date";
  return `${displayPath(filename)}: stale: ${reason}`;
}

function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
