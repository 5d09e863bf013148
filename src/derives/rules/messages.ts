// The wording of a broken rule. It says what was expected, and never what was given.
import type { ClassOutput } from "../../expansion/class-output.js";
import { quote, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import type { BoundName, Format, Rule } from "./model.js";

const BOUNDS: Record<BoundName, [before: string, unit?: string]> = {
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

const FORMAT_NOUNS: Record<Format, string> = {
  email: "an email address",
  uuid: "a UUID",
  uri: "a URI",
  date: "a date as YYYY-MM-DD",
  "date-time": "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset",
  ipv4: "an IPv4 address",
  ipv6: "an IPv6 address",
};

export function messageOf(rule: Exclude<Rule, { name: "items" }>, out: ClassOutput): Code {
  if (rule.message)
    return typeof rule.message === "string" ? quote(rule.message) : evaluate(rule.message, out, "rule");
  switch (rule.name) {
    case "integer":
      return quote("Expected an integer.");
    case "uniqueItems":
      return quote("Expected no item twice.");
    case "format":
      return quote(`Expected ${FORMAT_NOUNS[rule.value]}.`);
    case "pattern":
      return "source" in rule.value
        ? quote(`Expected text that matches /${rule.value.source}/.`)
        : `"Expected text that matches /" + ${evaluate(rule.value, out, "rule")}.source + "/."`;
    default: {
      const [before, unit] = BOUNDS[rule.name];
      const after = unit ? ` ${unit}${rule.value === 1 ? "" : "s"}.` : ".";
      return typeof rule.value === "object"
        ? `${quote(`Expected ${before} `)} + ${evaluate(rule.value, out, "rule")} + ${quote(after)}`
        : quote(`Expected ${before} ${rule.value}${after}`);
    }
  }
}
