import type { Code } from "../../../expansion/code.js";
import type { Shape } from "../../../shapes/shape.js";
import type { Scope } from "../coder.js";

/** A variable that holds a value. The statements that write it leave its JSON in it, or throw. */
export interface Source {
  scope: Scope;
  value: Code;
  /** The code for the name of the field, for errors. */
  field: Code;
  /** The code for its key or index in the JSON, for a written `toJSON`. */
  key: Code;
  /** Writes any shape. It is handed down so that the writers need not import one another. */
  write(shape: Shape, source: Source): Code;
}

/** Statements that throw if they are entered again for the same owner. */
export function guardedAgainstCycles(owner: Code, writer: Code, field: Code, statements: Code): Code {
  return `const visit = $$enterJson(${owner}, ${writer}, ${field});\ntry {\n${statements}\n} catch (error) {\nthrow $$namingOverflow(error, visit);\n} finally {\n$$leaveJson(visit);\n}`;
}
