import { list, quote, type Code } from "../../../expansion/code.js";
import type { Shape } from "../../../shapes/shape.js";
import type { Coder, Scope } from "../coder.js";
import { expectation } from "../wording.js";

/** A variable that holds JSON data. The statements that read it leave the result in it, or count a failure in `run`. */
export interface Place {
  scope: Scope;
  value: Code;
  /** From the function's `data`. It is only evaluated on failure. */
  path: Code[];
  /** Reads any shape. It is handed down so that the readers need not import one another. */
  read(shape: Shape, place: Place): Code;
  readerOf(coder: Coder, shape: Shape): Code;
}

export function mismatch({ value, path }: Pick<Place, "value" | "path">, shapes: Shape[]): Code {
  return `$$mismatch(run, ${value}, ${quote(expectation(shapes))}${path.length > 0 ? `, ${list(path)}` : ""});`;
}

/** For a call that reports paths from its own data. */
export function located({ value, path }: Place, call: Code): Code {
  if (path.length === 0) return `${value} = ${call};`;
  return `mark = run.count;\n${value} = ${call};\nif (run.count !== mark) $$locate(run, mark, ${list(path)});`;
}

/** Declares the fixed variables that the statements use. */
export function withCounters(statements: Code): Code {
  const start = /[=!]== start\b/.test(statements) ? "const start = run.count;\n" : "";
  return start + (statements.includes("mark = run.count") ? "let mark;\n" : "") + statements;
}
