import type { FieldPlan } from "../plan.js";
import type { SchemaIssue, StandardSchema } from "../standard-schema.js";
import { isObject } from "../values.js";
import { convert } from "./convert.js";
import { attempt, FieldFailure, problemAt, type Problem } from "./failure.js";
import type { Origin } from "./origin.js";
import type { Task } from "./task.js";

/** A value as a source gave it. */
export interface Found {
  raw: unknown;
  origin: Origin;
}

// Other code's messages often quote their input, whole or in part, so for a secret they are dropped.
function explainThrow(origin: Origin, step: string): (cause: unknown) => Problem {
  const message = `${origin.label} was refused by its ${step}`;
  return (cause) => {
    if (origin.secret) return problemAt(origin, message);
    const reason = isObject(cause) ? cause.message : cause;
    return problemAt(origin, typeof reason === "string" ? `${message}: ${reason}` : message, { cause });
  };
}

function explainIssue(origin: Origin, { message, path = [] }: SchemaIssue): Problem {
  const keys = Array.from(path, (segment) => String(typeof segment === "object" ? segment.key : segment));
  const position = keys.length > 0 ? ` at ${keys.join(".")}` : "";
  return problemAt(origin, `${origin.label} is invalid${position}: ${message}`);
}

function* validate(value: unknown, schema: StandardSchema, origin: Origin): Task<unknown> {
  const explain = explainThrow(origin, "schema");
  const result = yield* attempt(origin, "the schema", () => schema["~standard"].validate(value), explain);
  if (!result.issues) return result.value;
  if (origin.secret || result.issues.length === 0) throw new FieldFailure([explain(undefined)]);
  throw new FieldFailure(result.issues.map((issue) => explainIssue(origin, issue)));
}

/** From a raw value to the field's: `transform` or else the conversion, then `schema`. */
export function* refine({ raw, origin }: Found, { type, transform, schema }: FieldPlan): Task<unknown> {
  const value = transform
    ? yield* attempt(origin, "the transform", () => transform(raw), explainThrow(origin, "transform"))
    : convert(raw, type, origin);
  return schema && value !== undefined ? yield* validate(value, schema, origin) : value;
}
