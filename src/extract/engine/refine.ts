import type { SchemaIssue, SchemaResult, StandardSchema } from "../../runtime/standard-schema.js";
import { isObject } from "../values.js";
import { attempt, FieldFailure, problemAt, type Problem } from "./failure.js";
import { readingsOf } from "./lists.js";
import type { Origin } from "./origin.js";
import type { Field } from "./prepare.js";
import { problemsOf } from "./report.js";
import type { Task } from "./task.js";

/** A value as a source gave it. */
export interface Found {
  raw: unknown;
  origin: Origin;
}

const MAX_QUOTED_LENGTH = 1000;

/** Other code's messages, and the keys in a path, can be as long as the input. */
function clip(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}

// Other code's messages often quote their input, whole or in part, so for a secret they are dropped.
function explainThrow(origin: Origin, step: string): (cause: unknown) => Problem {
  return (cause) => {
    const message = `${origin.label} was refused by its ${step}`;
    if (origin.secret) return problemAt(origin, message);
    const reason = isObject(cause) ? cause.message : cause;
    return problemAt(origin, typeof reason === "string" ? `${message}: ${clip(reason)}` : message, { cause });
  };
}

export function explainIssue(origin: Origin, { message, path = [] }: SchemaIssue): Problem {
  const keys = Array.from(path, (segment) =>
    clip(String(typeof segment === "object" ? segment.key : segment)),
  );
  const position = keys.length > 0 ? ` at ${clip(keys.join("."))}` : "";
  return problemAt(origin, `${origin.label} is invalid${position}: ${clip(String(message))}`);
}

function refusal(origin: Origin, issues: readonly SchemaIssue[]): FieldFailure {
  if (origin.secret || issues.length === 0)
    return new FieldFailure([explainThrow(origin, "schema")(undefined)]);
  return new FieldFailure(problemsOf(issues, (issue) => explainIssue(origin, issue)));
}

function run(schema: StandardSchema, value: unknown, origin: Origin): Task<SchemaResult<unknown>> {
  return attempt(
    origin,
    "the schema",
    () => schema["~standard"].validate(value),
    explainThrow(origin, "schema"),
  );
}

/** Gives the schema each reading of the value until it takes one. */
function* validate([first, second]: unknown[], schema: StandardSchema, origin: Origin): Task<unknown> {
  const result = yield* run(schema, first, origin);
  if (!result.issues) return result.value;
  if (second === undefined) throw refusal(origin, result.issues);
  let retry: SchemaResult<unknown>;
  try {
    retry = yield* run(schema, second, origin);
  } catch {
    throw refusal(origin, result.issues);
  }
  if (!retry.issues) return retry.value;
  // A complaint about an item shows that the schema does want a list.
  throw refusal(origin, retry.issues[0]?.path?.length ? retry.issues : result.issues);
}

/** From a raw value to the field's: `transform` or else the conversion, then `schema`. */
export function* refine({ raw, origin }: Found, { plan, convert }: Field): Task<unknown> {
  const { type, transform, schema } = plan;
  const value = transform
    ? yield* attempt(origin, "the transform", () => transform(raw), explainThrow(origin, "transform"))
    : convert(raw, origin);
  if (!schema || value === undefined) return value;
  const onlySchemaKnows = type.kind === "unknown" && !transform;
  return yield* validate(onlySchemaKnows ? readingsOf(value, origin) : [value], schema, origin);
}
