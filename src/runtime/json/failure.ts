// From what went wrong to the issues and the error that callers see.
import { isObject } from "../objects.js";
import { addFinding, type Finding, type JsonPath, type Run } from "./run.js";

export interface JsonIssue {
  path: JsonPath;
  message: string;
}

export type JsonError = Error & { issues: JsonIssue[] };

const MAX_FOREIGN_MESSAGE = 1000;
const MAX_SHOWN_PATH = 200;

/** Records what other code threw at `about`. A `SyntaxError` is a parser's, and those quote pieces of their input. */
export function refusedBy(
  run: Run,
  cause: unknown,
  about: unknown,
  subject: string,
  path: JsonPath = [],
): undefined {
  const { name, message, issues } = isObject(cause) ? cause : { name: "", message: cause, issues: undefined };
  if (name !== "JsonError" || !Array.isArray(issues) || issues.length === 0) {
    const isUsable = typeof message === "string" && message !== "" && name !== "SyntaxError";
    return addFinding(run, { path, message: isUsable ? message : `Refused by ${subject}.`, about, cause });
  }
  for (const issue of issues as JsonIssue[])
    addFinding(run, { path: path.concat(issue.path), message: issue.message });
  return undefined;
}

/** Blanks `value` where it stands as a whole word. A single character cannot be told from prose. */
function blanked(message: string, value: string): string {
  if (value.length < 2 || value.length > message.length) return message;
  if (!message.toLowerCase().includes(value.toLowerCase())) return message;
  const literal = value.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const [before, after] = [/^\w/.test(value) ? "\\b" : "", /\w$/.test(value) ? "\\b" : ""];
  return message.replace(new RegExp(before + literal + after, "gi"), "…");
}

function withoutValues(message: string, about: unknown): string {
  if (message.length > MAX_FOREIGN_MESSAGE) return "Refused.";
  const texts: string[] = [];
  // A set visits what is added while it is walked, once each, so neither depth nor a cycle matters.
  const values = new Set([about]);
  values.forEach((value) => {
    if (isObject(value)) for (const part of Object.values(value)) values.add(part);
    else if (typeof value === "number") texts.push(String(value));
    else if (typeof value === "string") texts.push(value.trim(), JSON.stringify(value).slice(1, -1));
  });
  return texts
    .filter((text) => text.length <= message.length)
    .sort((a, b) => b.length - a.length)
    .reduce(blanked, message);
}

function issueOf({ path, message, about }: Finding): JsonIssue {
  try {
    return { path, message: about === undefined ? message : withoutValues(message, about) };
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
