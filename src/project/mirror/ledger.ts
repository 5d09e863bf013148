import { createHash } from "node:crypto";
import { chmodSync, lstatSync, mkdirSync, readFileSync, rmdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { cached } from "../../maps.js";
import { isRecord } from "../../runtime/json/values.js";
import { attempt, displayPath, FileError, SetupError } from "../errors.js";
import { isWithin } from "../files/paths.js";
import { applyChange, readIfPresent, type Change } from "../storage/change.js";
import { FORMAT_VERSION } from "../storage/format.js";
import type { Report } from "../types/report.js";

export const LEDGER = ".babel-derive.json";

/** What a file of the mirror should hold. Without `bytes`, it stays as it is. */
export interface Wanted {
  bytes?: Buffer;
  mode?: number;
}

function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("base64url");
}

/** Writes the mirror. A file in it notes what was written, so that nothing else is ever changed or removed. */
export class Ledger {
  readonly #filename: string;
  readonly #source: string;
  /** By path in the mirror, the hashes of what we may have left there. */
  readonly #made: Map<string, string[]>;

  constructor(
    private readonly outDir: string,
    folder: string,
  ) {
    this.#filename = join(outDir, LEDGER);
    this.#source = relative(outDir, folder).replaceAll(sep, "/");
    this.#made = new Map(
      Object.entries(this.#read()).filter(([name]) => isWithin(join(outDir, name), outDir)),
    );
  }

  /** `wanted` is by path in the mirror, with slashes. */
  update(wanted: Map<string, Wanted>, { changes, errors }: Report): void {
    const gone = [...this.#made.keys()].filter((name) => !wanted.has(name));
    const planned = new Map<string, Change>();
    for (const name of [...gone, ...wanted.keys()]) {
      const change = attempt(join(this.outDir, name), () => this.#plan(name, wanted.get(name)));
      if (change instanceof FileError) errors.push(change);
      else if (change) planned.set(name, change);
    }
    // Noted first, so that a run which is cut short leaves no file that the next takes for somebody else's.
    for (const [name, { after }] of planned)
      if (after) cached(this.#made, name, () => []).push(hashOf(after));
    this.#save();
    for (const [name, change] of planned) {
      const failure = attempt(change.filename, () => this.#apply(name, change, wanted.get(name)));
      if (failure) errors.push(failure);
      else changes.push(change);
    }
    this.#save();
  }

  #plan(name: string, wanted: Wanted | undefined): Change | undefined {
    if (wanted && !wanted.bytes) return undefined;
    const filename = join(this.outDir, name);
    const stats = lstatSync(filename, { throwIfNoEntry: false });
    const [before, after] = [stats?.isFile() ? readFileSync(filename) : undefined, wanted?.bytes];
    if (before && after?.equals(before)) return undefined;
    if (before ? this.#made.get(name)?.includes(hashOf(before)) : !stats && after)
      return { filename, before, after, isSource: false };
    if (!after) return void this.#made.delete(name);
    const problem = this.#made.has(name)
      ? "This file has been edited since babel-derive wrote it"
      : "babel-derive did not write this file";
    throw new FileError(
      filename,
      `${problem}, so it was left alone. Move or delete it, or choose another --out-dir.`,
    );
  }

  #apply(name: string, change: Change, wanted: Wanted | undefined): undefined {
    const { filename, after } = change;
    if (after) mkdirSync(dirname(filename), { recursive: true });
    applyChange(change);
    if (wanted?.mode !== undefined) chmodSync(filename, wanted.mode);
    if (after) this.#made.set(name, [hashOf(after)]);
    else if (this.#made.delete(name)) this.#removeIfEmpty(dirname(filename));
  }

  #removeIfEmpty(folder: string): void {
    try {
      for (let each = folder; each !== this.outDir; each = dirname(each)) rmdirSync(each);
    } catch {
      // It holds something.
    }
  }

  #read(): Record<string, string[]> {
    const text = readIfPresent(this.#filename)?.toString();
    if (text === undefined) return {};
    const path = displayPath(this.#filename);
    const ledger = attempt(path, (): unknown => JSON.parse(text));
    if (
      !isRecord(ledger) ||
      ledger.format !== FORMAT_VERSION ||
      !isRecord(ledger.files) ||
      !Object.values(ledger.files).every(Array.isArray)
    )
      throw new SetupError(
        `Cannot read ${path}, which lists the files of the mirror. Choose an empty --out-dir.`,
      );
    if (ledger.source !== this.#source)
      throw new SetupError(
        `${displayPath(this.outDir)} is the mirror of another folder, as ${path} says. Choose another --out-dir.`,
      );
    return ledger.files as Record<string, string[]>;
  }

  #save(): void {
    const ledger = { format: FORMAT_VERSION, source: this.#source, files: Object.fromEntries(this.#made) };
    const before = readIfPresent(this.#filename);
    const after = Buffer.from(`${JSON.stringify(ledger, null, 2)}\n`);
    mkdirSync(this.outDir, { recursive: true });
    if (!before?.equals(after)) applyChange({ filename: this.#filename, before, after, isSource: false });
  }
}
