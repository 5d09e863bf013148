import type { Plan, SoFar } from "../plan.js";
import type { Source } from "../source.js";
import { FieldFailure, type Problem } from "./failure.js";
import type { Origin } from "./origin.js";

const FAILED = Symbol("failed");

/** The state of one class's extraction. */
export interface Scope {
  plan: Plan<unknown>;
  sources: readonly Source[];
  /** The scope of the class that this one is nested in. */
  outer: Scope | undefined;
  /** For each field so far, its value or `FAILED`. */
  values: unknown[];
  /** At the same positions, where each value that was given came from. */
  origins: (Origin | undefined)[];
  problems: Problem[];
  /** Whether any field had input, as opposed to a default. */
  given: boolean;
  failed: boolean;
  /** Whether the client's input has already been found at fault. */
  refused: boolean;
}

export function openScope(plan: Plan<unknown>, sources: readonly Source[], outer?: Scope): Scope {
  const refused = outer?.refused ?? false;
  return {
    plan,
    sources,
    outer,
    values: [],
    origins: [],
    problems: [],
    given: false,
    failed: false,
    refused,
  };
}

export function recordFailure(scope: Scope, { problems }: FieldFailure): void {
  scope.values.push(FAILED);
  scope.problems = scope.problems.concat(problems);
  scope.failed = true;
  scope.refused ||= problems.some(({ status }) => status !== 500);
}

export function skipField(): never {
  throw new FieldFailure([]);
}

/** Reading a failed field skips the field that reads it, which would otherwise trip over `undefined`. */
export function soFarOf({ plan, values }: Scope): SoFar {
  const soFar = {};
  values.forEach((value, index) => {
    const content = value === FAILED ? { get: skipField } : { value };
    // Configurable, since a subclass may declare a field of its base again.
    Object.defineProperty(soFar, plan.fields[index]!.name, {
      ...content,
      enumerable: true,
      configurable: true,
    });
  });
  return soFar;
}
