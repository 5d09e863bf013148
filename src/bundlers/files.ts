import { join } from "node:path";

/** Vue and Svelte name the language of a component's script at the end of the query. */
export const SCRIPT = /\.[cm]?[jt]sx?(?:\?|$)/;

/** A file of the built package, in which every entry lies at the top. */
export function ownFile(name: string): string {
  return join(__dirname, name).replaceAll("\\", "/");
}

export const RUNTIME_FILE = ownFile("runtime/index.mjs");

/**
 * ts-loader checks the generated import, and tsc lets any module import this form. An alias then gives webpack the
 * other.
 */
export const CHECKED_RUNTIME_FILE = ownFile("runtime/index.js");
