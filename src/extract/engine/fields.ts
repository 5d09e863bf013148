import type { FieldPlan, Plan } from "../plan.js";
import { attempt, FieldFailure, type Problem } from "./failure.js";
import { ruledOut } from "./missing.js";
import { firstOriginOf } from "./origin.js";
import { refine } from "./refine.js";
import { FAILED, soFarOf, type Scope } from "./scope.js";
import { search, type Search } from "./search.js";
import type { Task } from "./task.js";

export interface Extraction {
  /** In field order; of no use if `failed`. */
  values: unknown[];
  problems: Problem[];
  /** Whether any field had input, as opposed to a default. */
  given: boolean;
  failed: boolean;
}

function* searchIfWanted(field: FieldPlan, scope: Scope): Task<Search> {
  const { when } = field;
  if (when && !(yield* attempt(firstOriginOf(field), "the when callback", () => when(soFarOf(scope))))) {
    return { given: false, absence: () => ruledOut(field) };
  }
  return yield* search(field, scope);
}

function* valueOf(field: FieldPlan, { found, absence }: Search): Task<unknown> {
  const value = found && (yield* refine(found, field));
  if (value !== undefined) return value;
  if (field.required) throw absence();
  return field.fallback?.();
}

/** Extracts every field in order. It goes on past a bad one, so that all are reported together. */
export function* extractFields(plan: Plan<unknown>, outer: Omit<Scope, "earlier">): Task<Extraction> {
  const earlier = new Map<string, unknown>();
  const scope: Scope = { ...outer, plans: [...outer.plans, plan], earlier };
  const result: Extraction = { values: [], problems: [], given: false, failed: false };

  for (const field of plan.fields) {
    try {
      const outcome = yield* searchIfWanted(field, scope);
      result.given ||= outcome.given;
      const value = yield* valueOf(field, outcome);
      result.values.push(value);
      earlier.set(field.name, value);
    } catch (error) {
      if (!(error instanceof FieldFailure)) throw error;
      result.failed = true;
      result.problems = result.problems.concat(error.problems);
      scope.refused ||= error.problems.some(({ status }) => status !== 500);
      earlier.set(field.name, FAILED);
    }
  }
  return result;
}
