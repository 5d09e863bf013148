import { published } from "../../runtime/published.js";
import type { Plan } from "../plan.js";
import type { Source } from "../source.js";
import { fromObject, isObjectSource } from "../sources/object.js";
import { isRecord } from "../values.js";
import { FieldFailure } from "./failure.js";
import type { Lookup } from "./prepare.js";
import type { Found } from "./refine.js";
import { createChecked } from "./rules.js";
import { openScope, type Scope } from "./scope.js";

type Nested = Lookup & { kind: "nested" };

function isAtWork(plan: Plan<unknown>, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.plan === plan || isAtWork(plan, scope.outer));
}

function planOf({ target, origin }: Nested, scope: Scope): Plan<unknown> {
  const name = `${scope.plan.name}.${origin.field}`;
  if (typeof target !== "function") {
    throw new TypeError(
      `${name} is nested, but its class is ${String(target)}. Check for a circular import.`,
    );
  }
  const plan = published<Plan<unknown>>(target, "extract");
  if (!plan)
    throw new TypeError(`${name} is nested, but ${target.name} has no @Extract. Add it to that class.`);
  if (isAtWork(plan, scope)) {
    throw new TypeError(
      `${name} nests ${plan.name} inside itself, which never ends. Read it with json instead.`,
    );
  }
  return plan;
}

/** Lets `fromObject({ paging: { size: 5 } })` answer the fields of the class nested at `paging`. */
function innerObjects({ target, origin }: Nested, scope: Scope): Source[] {
  return scope.sources
    .filter(isObjectSource)
    .map((source) => source.get({ kind: "object", key: origin.field, field: origin.field }))
    .filter(isRecord)
    .filter((value) => !(value instanceof (target as new () => unknown)))
    .map(fromObject);
}

export function nestedScope(nested: Nested, scope: Scope): Scope {
  return openScope(planOf(nested, scope), [...innerObjects(nested, scope), ...scope.sources], scope);
}

/** None of the class's fields was given, so an optional field of this class is absent. */
export function isEmpty({ given, failed, problems, sources }: Scope, outer: Scope): boolean {
  const hasInnerObject = sources.length > outer.sources.length;
  const onlyMissing = problems.length > 0 && problems.every((problem) => problem.missing);
  return !given && !hasInnerObject && (!failed || onlyMissing);
}

/** Creates the instance, or fails with the issues of its fields. */
export function finishNested({ target, origin }: Nested, scope: Scope): Found {
  const { plan } = scope;
  const raw = createChecked(scope, (problems) => {
    const inside = (field: string): string => (field ? `${origin.field}.${field}` : origin.field);
    return new FieldFailure(problems.map((problem) => ({ ...problem, field: inside(problem.field) })));
  });
  const Class = target as new () => unknown;
  if (raw instanceof Class) return { raw, origin };
  throw new TypeError(
    `${origin.field} is nested, but only ${plan.name} has @Extract, and not its subclass ${Class.name}. Add it to that class.`,
  );
}
