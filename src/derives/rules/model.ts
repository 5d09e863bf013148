import type * as t from "@babel/types";
import type { UserCode } from "../../options/readers.js";

/** For each: the helper that tests it, and what a message calls it. */
export const FORMATS = {
  email: { test: "$$isEmail", noun: "an email address" },
  uuid: { test: "$$isUuid", noun: "a UUID" },
  uri: { test: "$$isUri", noun: "a URI" },
  date: { test: "$$isFullDate", noun: "a date as YYYY-MM-DD" },
  "date-time": { test: "$$isDateTime", noun: "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset" },
  ipv4: { test: "$$isIpv4", noun: "an IPv4 address" },
  ipv6: { test: "$$isIpv6", noun: "an IPv6 address" },
};

export type Format = keyof typeof FORMATS;

/** The rules whose value is a bound, with the words on either side of it in a message. */
export const BOUNDS = {
  minimum: ["at least"],
  maximum: ["at most"],
  exclusiveMinimum: ["more than"],
  exclusiveMaximum: ["less than"],
  multipleOf: ["a multiple of"],
  minLength: ["at least", "character"],
  maxLength: ["at most", "character"],
  minItems: ["at least", "item"],
  maxItems: ["at most", "item"],
};

/** A literal, or an expression that is evaluated at each test. */
export type Bound = number | bigint | UserCode;

/** A regular expression literal, or an expression that is evaluated once. */
export type Pattern = { source: string; flags: string } | UserCode;

export type Rule = (
  | { name: keyof typeof BOUNDS; value: Bound }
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
