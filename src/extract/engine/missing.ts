import type { FieldPlan, Place } from "../plan.js";
import { FieldFailure, problemAt } from "./failure.js";
import { firstOriginOf, originOf } from "./origin.js";

function labelsOf(field: FieldPlan, places: Place[]): string {
  const labels = new Set(places.map((place) => originOf(field, place).label));
  return [...labels].join(" or ") || firstOriginOf(field).label;
}

/** The failure of a required field without a value. `served` are the places that some source supports. */
export function missing(field: FieldPlan, served: Place[]): FieldFailure {
  const origins = served.map((place) => originOf(field, place));
  // If the client could have sent it, the client is told so.
  const origin = origins.find(({ status }) => status === 400) ?? origins[0] ?? firstOriginOf(field);
  return new FieldFailure([problemAt(origin, `${labelsOf(field, served)} is missing`, { missing: true })]);
}

export function unsupported(field: FieldPlan): FieldFailure {
  const message = `none of the given sources supplies ${labelsOf(field, field.places)}`;
  return new FieldFailure([problemAt(firstOriginOf(field), message, { status: 500, missing: true })]);
}

export function ruledOut(field: FieldPlan): FieldFailure {
  const message = "the field is required, but its when callback returned false";
  return new FieldFailure([problemAt(firstOriginOf(field), message, { missing: true })]);
}
