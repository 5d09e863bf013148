import { relative } from "node:path";
import type { Problem } from "../problems.js";

/** As Babel counts: lines from 1, columns from 0. */
export interface Position {
  line: number;
  column: number;
}

/** Stops all work: bad arguments, or a configuration that cannot be used. */
export class SetupError extends Error {}

/** Stops the work on one file; the others go on. */
export class FileError extends Error {
  constructor(
    readonly filename: string,
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }

  static from(error: unknown, filename: string): FileError {
    return error instanceof FileError ? error : new FileError(filename, messageOf(error));
  }

  /** `path:line:column`, which terminals and editors turn into a link. */
  get location(): string {
    const path = displayPath(this.filename);
    return this.position ? `${path}:${this.position.line}:${this.position.column + 1}` : path;
  }

  override toString(): string {
    return `${this.location}: error: ${this.message}`;
  }
}

/** What `work` gives, or why it failed for this file. */
export function attempt<T>(filename: string, work: () => T): T | FileError {
  try {
    return work();
  } catch (error) {
    return FileError.from(error, filename);
  }
}

/** A field that compiles, and fails when it runs. Only a look at other files tells. */
export class UnreadableField extends FileError {}

export function located(filename: string, problems: Problem[], Kind = FileError): FileError[] {
  return problems.map(({ node, message }) => new Kind(filename, message, node.loc!.start));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function displayPath(path: string): string {
  return relative(process.cwd(), path) || ".";
}
