import type { ClassOutput } from "../../expansion/class-output.js";
import type { Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import type { Bound } from "./model.js";

/** What the code of rules needs from the place where it will stand. */
export interface RuleHost {
  /** An expression of the user's. */
  evaluate(code: UserCode): Code;
  /** Code that evaluates `code` on first use, and keeps the result. */
  cached(hint: string, code: Code): Code;
}

export function hostIn(out: ClassOutput): RuleHost {
  return { evaluate: (code) => evaluate(code, out, "rule"), cached: (hint, code) => out.cached(hint, code) };
}

export function boundCode(bound: Bound, host: RuleHost): Code {
  if (typeof bound === "object") return host.evaluate(bound);
  // A bigint literal would not survive a target before ES2020.
  return Number.isSafeInteger(Number(bound)) || typeof bound === "number"
    ? String(bound)
    : `BigInt("${bound}")`;
}
