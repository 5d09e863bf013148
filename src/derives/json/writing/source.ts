import type { Code } from "../../../expansion/code.js";
import type { Scope } from "../coder.js";
import type { Shape } from "../shapes/shape.js";

/** A variable that holds a value. The statements that write it leave its JSON in it, or throw. */
export interface Source {
  scope: Scope;
  value: Code;
  /** The code for the name of the field, for errors. */
  field: Code;
  /** Writes any shape. It is handed down so that the writers need not import one another. */
  write(shape: Shape, source: Source): Code;
}

/** Statements that throw if they are entered again for the same owner. */
export function guardedAgainstCycles(owner: Code, writer: Code, field: Code, statements: Code): Code {
  return `const visit = $$enterJson(${owner}, ${writer}, ${field});\ntry {\n${statements}\n} finally {\n$$leaveJson(visit);\n}`;
}
