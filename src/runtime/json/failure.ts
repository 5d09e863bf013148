// From what went wrong to the issues and the error that callers see.
import { withoutValues } from "../hidden-values.js";
import { isObject } from "../objects.js";
import { isWithoutValues, thrownIssues } from "../rules/issues.js";
import { addFinding, type Finding, type JsonPath, type Run } from "./run.js";

export interface JsonIssue {
  path: JsonPath;
  message: string;
}

export type JsonError = Error & { issues: JsonIssue[] };

type Refusal = Finding & { author?: unknown };

const MAX_SHOWN_PATH = 200;

/**
 * Records what other code threw at `about`. A `SyntaxError` is a parser's, and those quote pieces of their input.
 * `author` is the class or function that threw: what its source spells out repeats no value. `spell` gives the keys
 * of the JSON for a path in the error's own issues.
 */
export function refusedBy(
  run: Run,
  cause: unknown,
  about: unknown,
  subject: string,
  path: JsonPath = [],
  author?: unknown,
  spell?: (path: JsonPath) => JsonPath,
): undefined {
  const error = isObject(cause) ? cause : { name: "", message: cause };
  const issues = thrownIssues(error);
  const found = (at: JsonPath, message: string): Refusal => ({ path: at, message, about, cause, author });
  if (!issues) {
    const { name, message } = error;
    const isUsable = typeof message === "string" && message !== "" && name !== "SyntaxError";
    return addFinding(run, found(path, isUsable ? message : `Refused by ${subject}.`));
  }
  const isJson = error.name === "JsonError";
  for (const issue of issues) {
    const finding = found(path.concat(spell && !isJson ? spell(issue.path) : issue.path), issue.message);
    if (isWithoutValues(error)) finding.about = undefined;
    if (isJson) finding.cause = undefined;
    addFinding(run, finding);
  }
  return undefined;
}

function issueOf({ path, message, about, author }: Refusal): JsonIssue {
  try {
    return { path, message: about === undefined ? message : withoutValues(message, about, author) };
  } catch {
    // A getter of the input has thrown.
    return { path, message: "Refused." };
  }
}

export function issuesOf(run: Run): JsonIssue[] {
  return run.findings.map(issueOf);
}

export function jsonError(run: Run, className: string): JsonError {
  const issues = issuesOf(run);
  const rows = issues.map(({ path, message }) => {
    const place = JSON.stringify(path.join(".").slice(0, MAX_SHOWN_PATH)).slice(1, -1);
    return `\n  ${place && `${place}: `}${message}`;
  });
  const cause = run.findings.find((finding) => finding.cause !== undefined)?.cause;
  const error = new Error(
    `Cannot read ${className} from JSON:${rows.join("")}`,
    cause ? { cause } : undefined,
  );
  return Object.assign(error, { name: "JsonError", issues });
}
