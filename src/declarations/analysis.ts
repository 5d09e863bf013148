import type * as t from "@babel/types";
import { warnOfIdleCode } from "../derives/warnings/index.js";
import type { Expansion } from "../expansion/expansion.js";
import { expandFile } from "../pipeline.js";
import type { Problem } from "../problems.js";
import { DECORATORS_SOURCE } from "../read/imports.js";

export interface Diagnostic {
  message: string;
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** One file, expanded as the plugin would expand it. */
export interface Analysis {
  filename: string;
  source: string;
  expansion: Expansion;
  /** The misuses that the plugin would report. */
  diagnostics: Diagnostic[];
}

export function toDiagnostic({ node, message }: Problem): Diagnostic {
  const { line, column } = node.loc!.start;
  return { message, line, column };
}

export function analyze(
  ast: t.File,
  source: string,
  {
    filename,
    importSources,
    isTypeScript,
  }: { filename: string; importSources: string[]; isTypeScript: boolean },
): Analysis {
  const expansion = expandFile(ast.program, {
    sources: new Set([DECORATORS_SOURCE, ...importSources]),
    isTypeScript,
  });
  warnOfIdleCode(expansion);
  return { filename, source, expansion, diagnostics: expansion.file.problems.list().map(toDiagnostic) };
}
