import { FileError, type Position } from "../errors.js";

/** Stored in every sidecar and region. A release reads all formats up to its own. */
export const FORMAT_VERSION = 1;

export function refuseNewerFormat(version: number, filename: string, position?: Position): void {
  if (version <= FORMAT_VERSION) return;
  throw new FileError(
    filename,
    `These declarations are in format ${version}, and this release knows formats up to ${FORMAT_VERSION}. Upgrade babel-plugin-derive.`,
    position,
  );
}

/**
 * ESLint warns of a directive that silences nothing, and `--fix` deletes it. Naming a rule that does not
 * exist always gives it something to silence.
 */
export const ESLINT_DISABLE = "/* eslint-disable */ /* eslint babel-derive/generated: off */";

/** Whatever continues a statement is indented, or starts with a closing bracket. */
const STATEMENT_START = /^(?=(?:export|import|declare|interface|namespace|type) )/gm;

const FIRST_IMPORT = /^import\b[^"']*["'][^"']*["'](;?)/m;

/**
 * Prettier can ignore a statement, but not a range or a file. It adds or drops the semicolon even of a
 * statement that it ignores, so those follow the source's.
 */
export function shieldFromPrettier(declarations: string, sourceText: string): string {
  const omitsSemicolons = FIRST_IMPORT.exec(sourceText)?.[1] === "";
  return (omitsSemicolons ? declarations.replace(/^(\S.*);$/gm, "$1") : declarations)
    .trim()
    .replace(STATEMENT_START, "// prettier-ignore\n");
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

export function withLineEnds(text: string, lineEnd: string): string {
  return lineEnd === "\n" && !text.includes("\r") ? text : text.replace(/\r\n?|\n/g, lineEnd);
}

/** Git and editors convert line ends, and that makes nothing stale. */
export function isSameText(a: string, b: string): boolean {
  return a === b || withLineEnds(a, "\n") === withLineEnds(b, "\n");
}
