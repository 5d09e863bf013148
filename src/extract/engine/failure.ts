import { ExtractError, type ExtractIssue, type ExtractStatus } from "../error.js";
import { isRefusal } from "../refusal.js";
import type { Origin } from "./origin.js";
import { settle, type Task } from "./task.js";

export interface Problem extends ExtractIssue {
  status: ExtractStatus;
  /** The value was not given at all, as opposed to given wrongly. */
  missing?: true;
  cause?: unknown;
}

/** Ends the work on one field. It has no problems when an earlier field's failure is the reason. */
export class FieldFailure {
  constructor(readonly problems: Problem[]) {}
}

export function problemAt(origin: Origin, message: string, details?: Partial<Problem>): Problem {
  return { field: origin.field, source: origin.source, status: origin.status, message, ...details };
}

/** Runs a source or a user's callback. `explain` words the errors that do not explain themselves. */
export function* attempt<T>(
  origin: Origin,
  what: string,
  run: () => T | PromiseLike<T>,
  explain = (cause: unknown): Problem => problemAt(origin, `${what} threw an error`, { status: 500, cause }),
): Task<T> {
  try {
    return yield* settle(run(), `${what} of field "${origin.field}"`);
  } catch (error) {
    if (error instanceof FieldFailure) throw error;
    if (isRefusal(error))
      throw new FieldFailure([problemAt(origin, error.message, { status: error.status })]);
    if (error instanceof ExtractError && error.issues.length > 0) {
      const { issues, status, cause } = error;
      throw new FieldFailure(issues.map((issue) => ({ ...issue, status, cause })));
    }
    throw new FieldFailure([explain(error)]);
  }
}

// The server's own fault comes first: the client cannot mend it, and monitoring should see it.
const PRECEDENCE: ExtractStatus[] = [500, 413, 415, 400];

export function toExtractError(className: string, problems: Problem[]): ExtractError {
  const status = PRECEDENCE.find((candidate) => problems.some((problem) => problem.status === candidate));
  const cause = problems.find((problem) => problem.status === status && problem.cause !== undefined)?.cause;
  const issues = problems.map(({ field, source, message }) => ({ field, source, message }));
  return new ExtractError(issues, { status, subject: className, cause });
}
