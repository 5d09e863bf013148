import { ExtractError, type ExtractIssue, type ExtractStatus } from "../error.js";
import type { Problem } from "./failure.js";

const MAX_ISSUES = 100;

// The server's own fault comes first: the client cannot mend it, and monitoring should see it.
const PRECEDENCE: ExtractStatus[] = [500, 413, 415, 400];

/** Only as many as can be shown are worded. The last one counts the rest. */
export function problemsOf<Issue>(issues: readonly Issue[], explain: (issue: Issue) => Problem): Problem[] {
  const problems = issues.slice(0, MAX_ISSUES).map(explain);
  problems[problems.length - 1]!.omitted = issues.length - problems.length;
  return problems;
}

/** Each field's first problem goes before any field's second, so that one long list hides no other field. */
function choose(problems: Problem[], count: number): Set<Problem> {
  const firsts = problems.filter(({ field }, index) => field !== problems[index - 1]?.field);
  return new Set([...new Set([...firsts, ...problems])].slice(0, count));
}

function issueOf({ field, source, message }: Problem): ExtractIssue {
  return { field, source, message };
}

function issuesOf(problems: Problem[]): ExtractIssue[] {
  const total = problems.reduce((sum, { omitted = 0 }) => sum + 1 + omitted, 0);
  if (total <= MAX_ISSUES) return problems.map(issueOf);
  const chosen = choose(problems, MAX_ISSUES - 1);
  const { field, source } = problems.find((problem) => !chosen.has(problem))!;
  const rest = { field, source, message: `and ${total - chosen.size} more issues` };
  return [...problems.filter((problem) => chosen.has(problem)).map(issueOf), rest];
}

export function toExtractError(className: string, problems: Problem[]): ExtractError {
  const status = PRECEDENCE.find((candidate) => problems.some((problem) => problem.status === candidate));
  const cause = problems.find((problem) => problem.status === status && problem.cause !== undefined)?.cause;
  return new ExtractError(issuesOf(problems), { status, subject: className, cause });
}
