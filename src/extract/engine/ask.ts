import type { FieldPlan, Place } from "../plan.js";
import type { Source, Spec } from "../source.js";
import { isObjectSource } from "../sources/object.js";
import { isAbsent } from "./convert.js";
import { attempt } from "./failure.js";
import { objectOriginOf, originOf, type Origin } from "./origin.js";
import type { Found } from "./refine.js";
import { fromRows } from "./rows.js";
import { skipField, soFarOf, type Scope } from "./scope.js";
import type { Task } from "./task.js";

export interface Answer {
  /** Whether any source serves the place. That decides who is to blame for a missing value. */
  supported: boolean;
  found?: Found;
}

type SourcePlace = Exclude<Place, { kind: "custom" | "nested" }>;

function* specOf(field: FieldPlan, place: SourcePlace, scope: Scope): Task<Spec> {
  const spec = { kind: place.kind, key: "key" in place ? place.key : undefined, field: field.name };
  if (place.kind !== "database") return spec;
  const bind = (): unknown[] => [...(field.params?.(soFarOf(scope)) ?? [])];
  return { ...spec, params: yield* attempt(originOf(field, place), "the params callback", bind) };
}

function* firstValue(
  field: FieldPlan,
  sources: Source[],
  spec: Spec,
  origin: Origin,
): Task<Found | undefined> {
  for (const source of sources) {
    const answer = yield* attempt(origin, `the ${spec.kind} source`, () => source.get(spec));
    const raw = spec.kind === "database" ? fromRows(answer, field.type) : answer;
    if (!isAbsent(raw, field.type, origin)) return { raw, origin };
  }
  return undefined;
}

/** Asks for one place: of its own function if it is custom, else of the sources in the order given. */
export function* askPlace(
  field: FieldPlan,
  place: Exclude<Place, { kind: "nested" }>,
  scope: Scope,
): Task<Answer> {
  const origin = originOf(field, place);
  if (place.kind === "custom") {
    const raw = yield* attempt(origin, "the custom callback", () =>
      place.read(scope.sources, soFarOf(scope)),
    );
    return { supported: true, found: isAbsent(raw, field.type, origin) ? undefined : { raw, origin } };
  }
  const spec = yield* specOf(field, place, scope);
  const sources = yield* attempt(origin, `the ${spec.kind} source`, () =>
    scope.sources.filter((source) => !isObjectSource(source) && source.supports(spec)),
  );
  if (sources.length === 0) return { supported: false };
  // A refused request costs no query, and so cannot turn its 400 into the 500 of a missing row.
  if (place.kind === "database" && scope.refused) skipField();
  if (spec.params?.includes(undefined)) return { supported: true };
  return { supported: true, found: yield* firstValue(field, sources, spec, origin) };
}

/** Asks the `fromObject` sources, which answer by the field's name whatever its places. */
export function* askObjects(field: FieldPlan, scope: Scope): Task<Answer> {
  const sources = scope.sources.filter(isObjectSource);
  if (sources.length === 0) return { supported: false };
  const spec: Spec = { kind: "object", key: field.name, field: field.name };
  return { supported: true, found: yield* firstValue(field, sources, spec, objectOriginOf(field)) };
}
