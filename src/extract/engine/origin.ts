import type { ExtractIssue, ExtractStatus } from "../error.js";
import type { FieldPlan, Place } from "../plan.js";

interface Traits {
  noun: string;
  /** Who is to blame for a bad or missing value: the client or the server. */
  status: ExtractStatus;
  /** Whether a value may be a secret, so that no message of a schema or transform is safe to show. */
  secret: boolean;
  /** How a place that holds only text spells a list. Absent where values have types of their own. */
  list?: "repeated" | "commas";
}

export const BODY_KINDS: ExtractIssue["source"][] = ["json", "form", "multipart", "text", "bytes"];

const TRAITS: Record<ExtractIssue["source"], Traits> = {
  path: { noun: "path parameter", status: 400, secret: false, list: "repeated" },
  query: { noun: "query parameter", status: 400, secret: false, list: "repeated" },
  // HTTP joins repeated headers with commas.
  header: { noun: "header", status: 400, secret: true, list: "commas" },
  cookie: { noun: "cookie", status: 400, secret: true, list: "repeated" },
  json: { noun: "JSON property", status: 400, secret: false },
  form: { noun: "form field", status: 400, secret: false, list: "repeated" },
  multipart: { noun: "multipart field", status: 400, secret: false, list: "repeated" },
  text: { noun: "the body", status: 400, secret: false, list: "repeated" },
  bytes: { noun: "the body", status: 400, secret: false },
  env: { noun: "environment variable", status: 500, secret: true, list: "commas" },
  config: { noun: "config entry", status: 500, secret: true },
  database: { noun: "the database result", status: 500, secret: true },
  custom: { noun: "the custom value", status: 400, secret: true },
  nested: { noun: "the nested value", status: 400, secret: true },
  object: { noun: "property", status: 500, secret: true },
};

/** Where a field's value came from: all that is needed to read it and to word an issue about it. */
export interface Origin extends Omit<Traits, "noun"> {
  field: string;
  source: ExtractIssue["source"];
  /** The place whose spellings apply: the source, or the one that `fromObject` stands in for. */
  place: ExtractIssue["source"];
  /** The subject of a message: `query parameter "page"`. */
  label: string;
}

function labelOf(place: Place): string {
  const { noun } = TRAITS[place.kind];
  const key = "key" in place ? place.key : undefined;
  // The key of a database is its SQL.
  if (key !== undefined && place.kind !== "database") return `${noun} ${JSON.stringify(key)}`;
  if (place.kind === "query") return "the query";
  return BODY_KINDS.includes(place.kind) ? "the body" : noun;
}

export function originOf(field: FieldPlan, place: Place): Origin {
  return {
    ...TRAITS[place.kind],
    field: field.name,
    source: place.kind,
    place: place.kind,
    label: labelOf(place),
  };
}

/** `fromObject` stands in for the field's first place, so that a test sees the status production would. */
export function objectOriginOf(field: FieldPlan): Origin {
  const place = field.places[0]?.kind ?? "object";
  return {
    ...TRAITS[place],
    place,
    secret: field.places.some(({ kind }) => TRAITS[kind].secret),
    field: field.name,
    source: "object",
    label: `${TRAITS.object.noun} ${JSON.stringify(field.name)}`,
  };
}
