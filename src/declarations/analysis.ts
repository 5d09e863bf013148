import type * as t from "@babel/types";
import { warnOfIdleCode } from "../derives/warnings/index.js";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Expansion } from "../expansion/expansion.js";
import { expandFile, type FileOptions } from "../pipeline.js";
import type { Problem } from "../problems.js";
import { memoized } from "../read/memo.js";
import type { ClassModel, FileModel } from "../read/model.js";
import type { Site } from "../read/nodes.js";

/** One file, expanded as the plugin would expand it. */
export interface Analysis {
  filename: string;
  source: string;
  expansion: Expansion;
  /** What the plugin would report. */
  misuses: Problem[];
}

const keptOn = memoized<Site, { analysis?: Analysis }>(() => ({}));

export function analyze(ast: t.File, filename: string, source: string, options: FileOptions): Analysis {
  const expansion = expandFile(ast.program, options);
  warnOfIdleCode(expansion);
  const analysis = { filename, source, expansion, misuses: expansion.file.problems.list() };
  return (keptOn(expansion.file.root).analysis = analysis);
}

/** The analysis that a model came from. */
export function analysisOf(file: FileModel): Analysis {
  return keptOn(file.root).analysis!;
}

export function outputOf(model: ClassModel): ClassOutput | undefined {
  return analysisOf(model.file).expansion.outputs.get(model);
}

export function generates(model: ClassModel, name: string, isStatic = false): boolean {
  return !!outputOf(model)?.members.some((each) => each.name === name && !!each.isStatic === isStatic);
}

export function textOf(file: FileModel, node: t.Node): string {
  return analysisOf(file).source.slice(node.start!, node.end!);
}
