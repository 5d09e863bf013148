// What a class's own rules and check methods say of the values.
import { withoutValues } from "../../runtime/hidden-values.js";
import { isWithoutValues, thrownIssues, type Issue } from "../../runtime/rules/issues.js";
import { ExtractError } from "../error.js";
import type { FieldPlan, Plan } from "../plan.js";
import { FieldFailure, problemAt, type Problem } from "./failure.js";
import type { Origin } from "./origin.js";
import { prepare } from "./prepare.js";
import { explainIssue } from "./refine.js";
import { problemsOf } from "./report.js";
import type { Scope } from "./scope.js";

/** For an issue whose path starts with the field. */
function explainAt(origin: Origin, { path, message }: Issue): Problem {
  const problem = explainIssue(origin, { path: path.slice(1), message });
  return origin.source === "nested" ? { ...problem, field: path.join(".") } : problem;
}

/** Tests a value as soon as it is read, so that what it breaks is reported beside the other fields' issues. */
export function obeyRules(
  { checked }: Plan<unknown>,
  field: FieldPlan,
  value: unknown,
  origin: Origin,
): void {
  const broken = checked?.prototype.$rules?.(undefined, field.ruleKey ?? field.name, value);
  if (broken) throw new FieldFailure(problemsOf(broken, (issue) => explainAt(origin, issue)));
}

function explainRefusal({ plan, origins }: Scope, issue: Issue): Problem {
  const index = plan.fields.findIndex(({ name }) => name === issue.path[0]);
  if (index === -1)
    return problemAt({ field: issue.path.join("."), source: "custom", status: 400 }, issue.message);
  return explainAt(origins[index] ?? prepare(plan.fields[index]!).origins[0]!, issue);
}

/** Makes the instance, or throws what `fail` makes of the problems. An error that names no field stays as it is. */
export function createChecked(scope: Scope, fail: (problems: Problem[]) => unknown): unknown {
  const { plan, values } = scope;
  if (scope.failed) throw fail(scope.problems);
  try {
    return plan.create(values);
  } catch (cause) {
    const issues = cause instanceof ExtractError ? undefined : thrownIssues(cause);
    if (!issues) throw cause;
    const isSafe = isWithoutValues(cause as Record<string, unknown>);
    // As for a schema, an error that may quote a secret is not kept.
    const details = isSafe || !scope.origins.some((origin) => origin?.secret) ? { cause } : undefined;
    throw fail(
      problemsOf(issues, ({ path, message }) => ({
        ...explainRefusal(scope, {
          path,
          message: isSafe ? message : withoutValues(message, values, plan.checked),
        }),
        ...details,
      })),
    );
  }
}
