// Which mends are made. Each file is tried out before any is written.
import { analysisOf, type Mend } from "../../declarations/index.js";
import { groupBy } from "../../maps.js";
import type { FileModel } from "../../read/model.js";
import { attempt, FileError } from "../errors.js";
import type { Change } from "../storage/change.js";
import { planEdits } from "../storage/edits.js";
import { sourceOf } from "../storage/source.js";
import type { Pass } from "../types/pass.js";
import type { Workspace } from "../types/workspace.js";
import { editsFor } from "./mend-file.js";
import { styleOf } from "./style.js";

export interface MendedFile {
  change: Change;
  mends: Mend[];
  /** Why it would not compile. */
  failure?: string;
}

function mendFile(workspace: Workspace, file: FileModel, mends: Mend[]): MendedFile {
  const analysis = analysisOf(file);
  const { filename, misuses } = analysis;
  const source = workspace.sources.read(filename);
  const change = planEdits(source, editsFor(analysis, styleOf(source.text, workspace.sources), mends));
  const result = attempt(filename, () => workspace.parse(sourceOf(filename, change.after)).analysis!);
  if (result instanceof FileError) return { change, mends, failure: result.message };
  if (result.misuses.length <= misuses.length) return { change, mends };
  const added = result.misuses.find(({ message }) => !misuses.some((old) => old.message === message));
  return { change, mends, failure: (added ?? result.misuses[0]!).message };
}

/** Tries out each file, or `only` these. A mend that several remedies or projects ask for is made once. */
function mendFiles(workspace: Workspace, remedies: Mend[][], only?: Set<string>): MendedFile[] {
  const byFile = groupBy(remedies.flat(), ({ file }) => analysisOf(file).filename);
  return [...byFile].flatMap(([filename, all]) => {
    const distinct = new Map(all.map((mend) => [`${mend.node.start} ${mend.name}`, mend]));
    const mends = [...distinct.values()].sort((a, b) => a.node.start! - b.node.start!);
    return !only || only.has(filename) ? mendFile(workspace, mends[0]!.file, mends) : [];
  });
}

export function planFix({ workspace, remedies }: Pass): { files: MendedFile[]; refusals: FileError[] } {
  const all = mendFiles(workspace, remedies);
  const failing = new Set(all.flatMap(({ change, failure }) => (failure ? change.filename : [])));
  if (failing.size === 0) return { files: all, refusals: [] };

  const refusals = new Map<string, FileError>();
  const sound = remedies.filter((remedy) => {
    const failed = mendFiles(workspace, [remedy], failing).find(({ failure }) => failure);
    if (!failed) return true;
    const { change, mends, failure } = failed;
    const names = mends.map(({ name }) => name).join(", ");
    const message = `--fix has left ${names} alone, since the file would not compile: ${failure}`;
    const { filename } = change;
    refusals.set(filename + message, new FileError(filename, message, mends[0]!.node.loc!.start));
    return false;
  });
  const files = mendFiles(workspace, sound);
  const clash = files.find(({ failure }) => failure);
  if (!clash) return { files, refusals: [...refusals.values()] };
  const message = `--fix has stopped, since the file would not compile: ${clash.failure}`;
  return { files: [], refusals: [new FileError(clash.change.filename, message)] };
}
