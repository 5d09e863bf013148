import type { FieldPlan, Place } from "../plan.js";
import { askObjects, askPlace } from "./ask.js";
import { FieldFailure } from "./failure.js";
import { missing, unsupported } from "./missing.js";
import { extractNested, type Nested } from "./nested.js";
import type { Found } from "./refine.js";
import type { Scope } from "./scope.js";
import type { Task } from "./task.js";

const BODY_KINDS: Place["kind"][] = ["json", "form", "multipart", "text", "bytes"];

export interface Search {
  found?: Found;
  /** Whether any input was given. A nested class can be made from its defaults alone. */
  given: boolean;
  /** What to report if the field ends up without a value and needs one. */
  absence(): FieldFailure;
}

function isWrongContentType(error: unknown): error is FieldFailure {
  return error instanceof FieldFailure && error.problems[0]?.status === 415;
}

/** Tries a field's places in the order written, and `fromObject` after them. */
export function* search(field: FieldPlan, scope: Scope): Task<Search> {
  const served: Place[] = [];
  let wrongContentType: FieldFailure | undefined;
  let emptyNested: Nested | undefined;
  let hasObjects = false;

  const absence = (): FieldFailure => {
    if (served.length > 0) return missing(field, served);
    return hasObjects ? missing(field, field.places) : unsupported(field);
  };

  for (const place of field.places) {
    if (place.kind === "nested") {
      const nested = yield* extractNested(field, place, scope);
      served.push(place);
      if (!nested.empty) return { found: nested.finish(), given: true, absence };
      emptyNested ??= nested;
      continue;
    }
    try {
      const { supported, found } = yield* askPlace(field, place, scope);
      if (supported) served.push(place);
      if (found) return { found, given: true, absence };
    } catch (error) {
      // A field that takes both JSON and a form must get to try both.
      if (!isWrongContentType(error)) throw error;
      wrongContentType ??= error;
    }
  }
  if (wrongContentType && !served.some(({ kind }) => BODY_KINDS.includes(kind))) throw wrongContentType;

  const { supported, found } = yield* askObjects(field, scope);
  hasObjects = supported;
  if (found) return { found, given: true, absence };
  return { found: field.required ? emptyNested?.finish() : undefined, given: false, absence };
}
