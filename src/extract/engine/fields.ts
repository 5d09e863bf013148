import { askCustom, askSources } from "./ask.js";
import { attempt, FieldFailure } from "./failure.js";
import { missing, ruledOut } from "./missing.js";
import { finishNested, isEmpty, nestedScope } from "./nested.js";
import { BODY_KINDS, type Origin } from "./origin.js";
import { prepare, type Field } from "./prepare.js";
import { refine, type Found } from "./refine.js";
import { obeyRules } from "./rules.js";
import { recordFailure, soFarOf, type Scope } from "./scope.js";
import type { Task } from "./task.js";

function isWrongContentType(error: unknown): error is FieldFailure {
  return error instanceof FieldFailure && error.problems[0]?.status === 415;
}

/** Tries a field's places in the order written, and `fromObject` after them. Adds to `served` as it goes. */
function* search(field: Field, scope: Scope, served: Origin[]): Task<Found | undefined> {
  const { plan } = field;
  let wrongContentType: FieldFailure | undefined;
  let fromDefaults: (() => Found) | undefined;

  for (const lookup of field.lookups) {
    if (lookup.kind === "nested") {
      const inner = nestedScope(lookup, scope);
      yield* extractFields(inner);
      served.push(lookup.origin);
      if (!isEmpty(inner, scope)) return given(finishNested(lookup, inner), scope);
      fromDefaults ??= () => finishNested(lookup, inner);
      continue;
    }
    try {
      const answer = yield* lookup.kind === "custom"
        ? askCustom(plan, lookup, scope)
        : askSources(plan, lookup, scope);
      if (answer !== "unserved") served.push(lookup.origin);
      if (typeof answer === "object") return given(answer, scope);
    } catch (error) {
      // A field that takes both JSON and a form must get to try both.
      if (!isWrongContentType(error)) throw error;
      wrongContentType ??= error;
    }
  }
  if (wrongContentType && !served.some(({ source }) => BODY_KINDS.includes(source))) throw wrongContentType;

  const answer = yield* askSources(plan, field.byName, scope);
  if (typeof answer === "object") return given(answer, scope);
  return plan.required ? fromDefaults?.() : undefined;
}

function given(found: Found, scope: Scope): Found {
  scope.given = true;
  return found;
}

function isWanted({ plan: { when }, origins }: Field, scope: Scope): Task<boolean | undefined> {
  return attempt(origins[0]!, "the when callback", () => when?.(soFarOf(scope)));
}

/** Extracts every field in order, into the scope. It goes on past a bad one, so that all are reported together. */
export function* extractFields(scope: Scope): Task<void> {
  for (const plan of scope.plan.fields) {
    const field = prepare(plan);
    try {
      const served: Origin[] = [];
      const wanted = !plan.when || (yield* isWanted(field, scope));
      const found = wanted ? yield* search(field, scope, served) : undefined;
      let value: unknown;
      if (found && (plan.transform || plan.schema)) value = yield* refine(found, field);
      else if (found) value = field.convert(found.raw, found.origin);
      if (value === undefined && plan.required)
        throw wanted ? missing(field, served, scope) : ruledOut(field);
      if (found) obeyRules(scope.plan, plan, value, found.origin);
      scope.origins[scope.values.length] = found?.origin;
      scope.values.push(value === undefined ? plan.fallback?.() : value);
    } catch (error) {
      if (!(error instanceof FieldFailure)) throw error;
      recordFailure(scope, error);
    }
  }
}
