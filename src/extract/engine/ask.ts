import type { FieldPlan } from "../plan.js";
import type { Spec } from "../source.js";
import { isObjectSource } from "../sources/object.js";
import { isThenable } from "../values.js";
import { isAbsent } from "./convert.js";
import { attempt, failureFrom } from "./failure.js";
import type { Origin } from "./origin.js";
import type { Lookup, Question } from "./prepare.js";
import type { Found } from "./refine.js";
import { fromRows } from "./rows.js";
import { skipField, soFarOf, type Scope } from "./scope.js";
import type { Task } from "./task.js";

/** `unserved` if no source serves the place at all. That decides who is to blame for a missing value. */
type Answer = Found | "absent" | "unserved";

function* withParams(field: FieldPlan, spec: Spec, origin: Origin, scope: Scope): Task<Spec> {
  const bind = (): unknown[] => [...(field.params?.(soFarOf(scope)) ?? [])];
  return { ...spec, params: yield* attempt(origin, "the params callback", bind) };
}

/** Asks the sources in the order given. Every field comes this way, so it makes no closure and no subtask. */
export function* askSources(field: FieldPlan, question: Question, scope: Scope): Task<Answer> {
  const { origin } = question;
  const { kind } = question.spec;
  const spec = kind === "database" ? yield* withParams(field, question.spec, origin, scope) : question.spec;
  let answer: Answer = "unserved";
  try {
    for (const source of scope.sources) {
      if (isObjectSource(source) !== (kind === "object") || !source.supports(spec)) continue;
      answer = "absent";
      // A refused request costs no query, and so cannot turn its 400 into the 500 of a missing row.
      if (kind === "database" && scope.refused) skipField();
      if (spec.params?.includes(undefined)) break;
      let raw = source.get(spec);
      if (isThenable(raw)) raw = yield { promise: raw, what: `the ${kind} source`, field: origin.field };
      if (kind === "database") raw = fromRows(raw, field.type);
      if (!isAbsent(raw, field.type, origin)) return { raw, origin };
    }
  } catch (error) {
    throw failureFrom(error, origin, `the ${kind} source`);
  }
  return answer;
}

export function* askCustom(
  field: FieldPlan,
  { read, origin }: Lookup & { kind: "custom" },
  scope: Scope,
): Task<Answer> {
  const raw = yield* attempt(origin, "the custom callback", () => read(scope.sources, soFarOf(scope)));
  return isAbsent(raw, field.type, origin) ? "absent" : { raw, origin };
}
