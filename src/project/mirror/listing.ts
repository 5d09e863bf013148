import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { displayPath, SetupError } from "../errors.js";
import { ancestorsOf, isFile, isFolder, isWithin } from "../files/paths.js";
import { listFolder } from "../files/scan.js";
import { LEDGER } from "./ledger.js";

const LEFT_OUT = /^(?:node_modules|\.git|\.babel-derive-.*\.tmp)$/;

/** The real path, also of a folder that does not exist yet. */
function realPathOf(path: string): string {
  return isFolder(path) ? realpathSync.native(path) : join(realPathOf(dirname(path)), basename(path));
}

export function refuseUnfitFolders(folder: string, outDir: string): void {
  const [from, to] = [displayPath(folder), displayPath(outDir)];
  if (isFile(folder)) throw new SetupError(`${from} is a file, and --out-dir mirrors a folder.`);
  if (!isFolder(folder)) throw new SetupError(`${from} does not exist.`);
  const obstacle = ancestorsOf(outDir).find(isFile);
  if (obstacle) throw new SetupError(`${displayPath(obstacle)} is a file, so --out-dir cannot be ${to}.`);
  if (isWithin(realPathOf(folder), realPathOf(outDir)))
    throw new SetupError(`--out-dir ${to} holds the sources in ${from}. Choose a folder of its own.`);
}

/** Links are followed. The mirror may lie inside the folder, and is then no part of it; nor is any other mirror. */
export function listTree(folder: string, outDir: string): { files: string[]; folders: string[] } {
  const [files, folders] = [[] as string[], [] as string[]];
  const visit = (path: string, above: string[]): void => {
    const real = realpathSync.native(path);
    if (above.includes(real) || (path !== folder && isFile(join(path, LEDGER)))) return;
    folders.push(path);
    for (const { name } of listFolder(path)) {
      const child = join(path, name);
      if (LEFT_OUT.test(name) || name === LEDGER) continue;
      if (isFolder(child)) visit(child, [...above, real]);
      else if (isFile(child)) files.push(child);
    }
  };
  visit(folder, [realPathOf(outDir)]);
  return { files, folders };
}
