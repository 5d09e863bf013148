import { PLAN, type FieldPlan, type Place, type Plan } from "../plan.js";
import type { Source } from "../source.js";
import { fromObject, isObjectSource } from "../sources/object.js";
import { isRecord } from "../values.js";
import { FieldFailure } from "./failure.js";
import { extractFields } from "./fields.js";
import { originOf } from "./origin.js";
import type { Found } from "./refine.js";
import type { Scope } from "./scope.js";
import type { Task } from "./task.js";

export interface Nested {
  /** None of the class's fields was given, so an optional field of this class is absent. */
  empty: boolean;
  /** Creates the instance, or fails with the issues of its fields. */
  finish(): Found;
}

interface Publisher {
  $derive?(key: symbol): Plan<unknown> | undefined;
}

/** A class that another decorator has replaced inherits its plan from the original. */
function publishedPlan(target: Publisher): Plan<unknown> | undefined {
  return (
    target.$derive && (target.$derive(PLAN) ?? publishedPlan(Object.getPrototypeOf(target) as Publisher))
  );
}

function planOf(field: FieldPlan, target: unknown, { plans }: Scope): Plan<unknown> {
  const name = `${plans[plans.length - 1]?.name}.${field.name}`;
  if (typeof target !== "function") {
    throw new TypeError(
      `${name} is nested, but its class is ${String(target)}. Check for a circular import.`,
    );
  }
  const plan = publishedPlan(target as Publisher);
  if (!plan)
    throw new TypeError(`${name} is nested, but ${target.name} has no @Extract. Add it to that class.`);
  if (plans.includes(plan)) {
    throw new TypeError(
      `${name} nests ${plan.name} inside itself, which never ends. Read it with json instead.`,
    );
  }
  return plan;
}

/** Lets `fromObject({ paging: { size: 5 } })` answer the fields of the class nested at `paging`. */
function innerObjects({ name }: FieldPlan, target: unknown, scope: Scope): Source[] {
  return scope.sources
    .filter(isObjectSource)
    .map((source) => source.get({ kind: "object", key: name, field: name }))
    .filter(isRecord)
    .filter((value) => !(value instanceof (target as new () => unknown)))
    .map(fromObject);
}

export function* extractNested(
  field: FieldPlan,
  place: Place & { kind: "nested" },
  scope: Scope,
): Task<Nested> {
  const plan = planOf(field, place.target, scope);
  const inner = innerObjects(field, place.target, scope);
  const outer = { ...scope, sources: [...inner, ...scope.sources] };
  const { values, problems, given, failed } = yield* extractFields(plan, outer);
  const onlyMissing = problems.length > 0 && problems.every((problem) => problem.missing);
  return {
    empty: !given && inner.length === 0 && (!failed || onlyMissing),
    finish() {
      if (failed) {
        throw new FieldFailure(
          problems.map((problem) => ({ ...problem, field: `${field.name}.${problem.field}` })),
        );
      }
      const raw = plan.create(values);
      const target = place.target as new () => unknown;
      if (raw instanceof target) return { raw, origin: originOf(field, place) };
      throw new TypeError(
        `${field.name} is nested, but only ${plan.name} has @Extract, and not its subclass ${target.name}. Add it to that class.`,
      );
    },
  };
}
