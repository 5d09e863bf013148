import type { SpecKind } from "./source.js";
import { isObject } from "./values.js";

export type ExtractStatus = 400 | 413 | 415 | 500;

export interface ExtractIssue {
  /** The field's name; dotted inside a nested class (`paging.size`). */
  readonly field: string;
  /** The kind of place that the value came from, or was expected in. */
  readonly source: SpecKind | "custom" | "nested";
  readonly message: string;
}

export interface ExtractErrorOptions {
  /** Default 400. */
  status?: ExtractStatus;
  /** What was being extracted, for the message. */
  subject?: string;
  cause?: unknown;
}

const BRAND = Symbol.for("babel-plugin-derive.v1.ExtractError");

function summarise(issues: readonly ExtractIssue[], subject: string): string {
  const lines = issues.map(({ field, message }) => (field ? `  ${field}: ${message}` : `  ${message}`));
  return [`Cannot extract ${subject}:`, ...lines].join("\n");
}

/** The one failure of `extract`: every bad field, and the HTTP status that fits. */
export class ExtractError extends Error {
  readonly issues: readonly ExtractIssue[];
  readonly status: ExtractStatus;
  /** What a source or callback threw, if that is why a field failed. */
  declare readonly cause?: unknown;

  constructor(issues: readonly ExtractIssue[], options: ExtractErrorOptions = {}) {
    const { status = 400, subject = "the input", cause } = options;
    super(summarise(issues, subject), cause === undefined ? undefined : { cause });
    this.name = "ExtractError";
    this.issues = issues;
    this.status = status;
    Object.defineProperty(this, BRAND, { value: true });
  }

  // Each entry point, as CommonJS and as a module, holds its own copy of this class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ExtractError) return super[Symbol.hasInstance](value);
    return isObject(value) && BRAND in value;
  }
}
