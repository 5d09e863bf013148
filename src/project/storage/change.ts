import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { FileError } from "../errors.js";

/** What a file held when it was read, and what it should hold. `undefined` is no file. */
export interface Change {
  filename: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
  /** A source cannot be generated again, so it must reach the disk before it replaces the old one. */
  isSource: boolean;
  /** The types are right. Only the lines that "go to definition" leads to have moved. */
  onlyMovesLinks?: boolean;
}

export function readIfPresent(filename: string): Buffer | undefined {
  // With `lstat`, a dangling link is an error rather than a free name.
  return lstatSync(filename, { throwIfNoEntry: false }) && readFileSync(filename);
}

/** A reader sees the old content or the new, never a part. */
export function applyChange(change: Change): void {
  const { filename, before, after } = change;
  if (after === undefined) {
    if (isStillNeeded(change)) rmSync(filename, { force: true });
    return;
  }

  // Renaming onto a link would replace the link, not the file behind it.
  const target = before ? realpathSync.native(filename) : filename;
  const temporary = join(
    dirname(target),
    `.babel-derive-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writeNewFile(temporary, after, before && statSync(target), change.isSource);
    // Checked last of all, to leave a save the least time to slip in.
    if (isStillNeeded(change)) renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** False if another run, or another link to the file, has already made this very change. */
function isStillNeeded({ filename, before, after }: Change): boolean {
  const current = readIfPresent(filename);
  if (isDeepStrictEqual(current, before)) return true;
  if (isDeepStrictEqual(current, after)) return false;
  throw new FileError(
    filename,
    "The file changed after it was read, so it was left alone. Run the command again.",
  );
}

function writeNewFile(filename: string, content: Buffer, model: Stats | undefined, flush: boolean): void {
  const descriptor = openSync(filename, "wx", model?.mode);
  try {
    writeFileSync(descriptor, content);
    if (model) copyOwnerAndMode(descriptor, model);
    if (flush) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and root in a container is the case that matters.
  }
  fchmodSync(descriptor, mode);
}
