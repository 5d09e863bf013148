// What a field's plan fixes is worked out once here, and not on every call.
import type { FieldPlan, Place } from "../plan.js";
import type { Spec } from "../source.js";
import { converterFor, type Converter } from "./convert.js";
import { objectOriginOf, originOf, type Origin } from "./origin.js";

/** A place that sources serve, with the question to put to them. */
export interface Question {
  kind: "question";
  origin: Origin;
  spec: Spec;
}

export type Lookup = Question | (Extract<Place, { kind: "custom" | "nested" }> & { origin: Origin });

export interface Field {
  plan: FieldPlan;
  /** One for each place, in the order written. */
  lookups: Lookup[];
  /** What `fromObject` is asked. */
  byName: Question;
  /** Those of its places, or else that of `fromObject`. The first stands for a value that came from nowhere. */
  origins: Origin[];
  convert: Converter;
}

// By field and not by plan, since the plan of a subclass holds the fields of its base.
const prepared = new WeakMap<FieldPlan, Field>();

function canTakeList({ type, transform, schema }: FieldPlan): boolean {
  return !transform && (type.kind === "array" || (type.kind === "unknown" && schema !== undefined));
}

function lookupOf(plan: FieldPlan, place: Place): Lookup {
  const origin = originOf(plan, place);
  if (place.kind === "custom" || place.kind === "nested") return { ...place, origin };
  const spec: Spec = { kind: place.kind, key: "key" in place ? place.key : undefined, field: plan.name };
  const wantsAll = place.kind === "cookie" && canTakeList(plan);
  return { kind: "question", origin, spec: wantsAll ? { ...spec, all: true } : spec };
}

export function prepare(plan: FieldPlan): Field {
  let field = prepared.get(plan);
  if (field) return field;
  const spec: Spec = { kind: "object", key: plan.name, field: plan.name };
  const lookups = plan.places.map((place) => lookupOf(plan, place));
  const byName: Question = { kind: "question", origin: objectOriginOf(plan), spec };
  const origins = (lookups.length > 0 ? lookups : [byName]).map(({ origin }) => origin);
  field = { plan, lookups, byName, origins, convert: converterFor(plan.type) };
  prepared.set(plan, field);
  return field;
}
