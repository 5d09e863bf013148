import { ExtractError, type ExtractIssue, type ExtractStatus } from "../error.js";
import { isRefusal } from "../refusal.js";
import { isThenable } from "../values.js";
import type { Origin } from "./origin.js";
import type { Task } from "./task.js";

export interface Problem extends ExtractIssue {
  status: ExtractStatus;
  /** The value was not given at all, as opposed to given wrongly. */
  missing?: true;
  cause?: unknown;
  /** How many more followed this one, and were left out. */
  omitted?: number;
}

/** Ends the work on one field. It has no problems when an earlier field's failure is the reason. */
export class FieldFailure {
  constructor(readonly problems: Problem[]) {}
}

export function problemAt(
  origin: Pick<Origin, "field" | "source" | "status">,
  message: string,
  details?: Partial<Problem>,
): Problem {
  return { field: origin.field, source: origin.source, status: origin.status, message, ...details };
}

type Explain = (cause: unknown) => Problem;

/** What a source or a user's callback threw. `explain` words the errors that do not explain themselves. */
export function failureFrom(error: unknown, origin: Origin, what: string, explain?: Explain): FieldFailure {
  if (error instanceof FieldFailure) return error;
  if (isRefusal(error)) return new FieldFailure([problemAt(origin, error.message, { status: error.status })]);
  if (error instanceof ExtractError && error.issues.length > 0) {
    const { issues, status, cause } = error;
    return new FieldFailure(issues.map((issue) => ({ ...issue, status, cause })));
  }
  return new FieldFailure([
    explain?.(error) ?? problemAt(origin, `${what} threw an error`, { status: 500, cause: error }),
  ]);
}

/** Runs a user's callback, and waits for it if it must. */
export function* attempt<T>(
  origin: Origin,
  what: string,
  run: () => T | PromiseLike<T>,
  explain?: Explain,
): Task<T> {
  try {
    const result = run();
    return (isThenable(result) ? yield { promise: result, what, field: origin.field } : result) as T;
  } catch (error) {
    throw failureFrom(error, origin, what, explain);
  }
}
