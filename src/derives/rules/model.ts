import type * as t from "@babel/types";
import type { UserCode } from "../../options/readers.js";

export const FORMATS = ["email", "uuid", "uri", "date", "date-time", "ipv4", "ipv6"] as const;

export type Format = (typeof FORMATS)[number];

/** A literal, or an expression that is evaluated at each test. */
export type Bound = number | bigint | UserCode;

/** A regular expression literal, or an expression that is evaluated once. */
export type Pattern = { source: string; flags: string } | UserCode;

export type BoundName =
  | "minimum"
  | "maximum"
  | "exclusiveMinimum"
  | "exclusiveMaximum"
  | "multipleOf"
  | "minLength"
  | "maxLength"
  | "minItems"
  | "maxItems";

export type Rule = (
  | { name: BoundName; value: Bound }
  | { name: "integer" | "uniqueItems"; value: true }
  | { name: "pattern"; value: Pattern }
  | { name: "format"; value: Format }
  | { name: "items"; value: Rules }
) & {
  /** The option's key, for errors. */
  at: t.Node;
  /** In place of the rule's own wording. */
  message: string | UserCode | undefined;
};

/** All of them hold, so two lists are joined by putting one after the other. A name may then come twice. */
export type Rules = readonly Rule[];

/** The values that a rule speaks of. It passes over all others, as in JSON Schema. */
export type Subject = "number" | "string" | "list";

export const SUBJECTS: Record<Rule["name"], Subject> = {
  integer: "number",
  minimum: "number",
  exclusiveMinimum: "number",
  maximum: "number",
  exclusiveMaximum: "number",
  multipleOf: "number",
  minLength: "string",
  maxLength: "string",
  pattern: "string",
  format: "string",
  minItems: "list",
  maxItems: "list",
  uniqueItems: "list",
  items: "list",
};
