import { isObjectSource } from "../sources/object.js";
import { FieldFailure, problemAt } from "./failure.js";
import type { Origin } from "./origin.js";
import type { Field } from "./prepare.js";
import type { Scope } from "./scope.js";

function labelsOf(origins: Origin[]): string {
  return [...new Set(origins.map(({ label }) => label))].join(" or ");
}

/** The failure of a required field without a value. `served` are the places that some source supports. */
export function missing(field: Field, served: Origin[], { sources }: Scope): FieldFailure {
  const origins = served.length > 0 ? served : field.origins;
  if (served.length === 0 && !sources.some(isObjectSource)) {
    const message = `none of the given sources supplies ${labelsOf(origins)}`;
    return new FieldFailure([problemAt(origins[0]!, message, { status: 500, missing: true })]);
  }
  // If the client could have sent it, the client is told so.
  const origin = origins.find(({ status }) => status === 400) ?? origins[0]!;
  return new FieldFailure([problemAt(origin, `${labelsOf(origins)} is missing`, { missing: true })]);
}

export function ruledOut(field: Field): FieldFailure {
  const message = "the field is required, but its when callback returned false";
  return new FieldFailure([problemAt(field.origins[0]!, message, { missing: true })]);
}
