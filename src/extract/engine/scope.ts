import type { Plan, SoFar } from "../plan.js";
import type { Source } from "../source.js";
import { FieldFailure } from "./failure.js";

export const FAILED = Symbol("failed");

/** What a field can see while it is being extracted. */
export interface Scope {
  sources: readonly Source[];
  /** The plan at work, and those that it is nested in. */
  plans: readonly Plan<unknown>[];
  /** The earlier fields of this class: each one's value, or `FAILED`. */
  earlier: ReadonlyMap<string, unknown>;
  /** Whether the client's input has already been found at fault. */
  refused: boolean;
}

export function skipField(): never {
  throw new FieldFailure([]);
}

/** Reading a failed field skips the field that reads it, which would otherwise trip over `undefined`. */
export function soFarOf({ earlier }: Scope): SoFar {
  const soFar = {};
  for (const [name, value] of earlier) {
    const content = value === FAILED ? { get: skipField } : { value };
    Object.defineProperty(soFar, name, { ...content, enumerable: true });
  }
  return soFar;
}
