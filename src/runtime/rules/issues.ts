// Errors that name fields: ours, for broken rules, and those that other code throws in the same shape.
import { isObject, typeName, type Properties } from "../objects.js";
import { key } from "../published.js";

export interface Issue {
  path: (string | number)[];
  message: string;
}

const MAX_LISTED_RULES = 100;

export function withIssue(issues: Issue[] | undefined, path: Issue["path"], message: string): Issue[] {
  (issues ??= []).push({ path, message });
  return issues;
}

/** `name` is that of the source, which a bundler may have changed. */
export function brokenRules(instance: object, issues: Issue[], name = typeName(instance)): RangeError {
  const rows = issues
    .slice(0, MAX_LISTED_RULES)
    .map(({ path, message }) => `\n  ${path.join(".")}: ${message}`);
  const error = Object.assign(new RangeError(`Invalid ${name}:${rows.join("")}`), { issues });
  return Object.defineProperty(error, key("rules"), { value: true });
}

/** Whether the error is one of ours, whose messages repeat no value. */
export function isWithoutValues(error: Properties): boolean {
  return error.name === "JsonError" || key("rules") in error;
}

/** An item of a path is a key, or an object that holds it beside the input, as valibot's are. */
function keyOfPathItem(item: unknown): string | number {
  const held = isObject(item) ? item.key : item;
  if (typeof held === "number" || typeof held === "string") return held;
  return isObject(held) || held === undefined || held === null ? "" : String(held as symbol);
}

/** The `issues: [{ path, message }]` of an error, if it has any. */
export function thrownIssues(error: unknown): Issue[] | undefined {
  const issues: unknown = isObject(error) && error.issues;
  const isIssue = (issue: unknown): issue is { path?: unknown[]; message: string } =>
    isObject(issue) && typeof issue.message === "string" && Array.isArray(issue.path ?? []);
  if (!Array.isArray(issues) || issues.length === 0 || !issues.every(isIssue)) return undefined;
  return issues.map(({ path, message }) => ({ path: Array.from(path ?? [], keyOfPathItem), message }));
}
