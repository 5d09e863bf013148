// The wording of a broken rule. It says what was expected, and never what was given.
import type { ClassOutput } from "../../expansion/class-output.js";
import { quote, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { BOUNDS, FORMATS, type Rule } from "./model.js";

export function messageOf(rule: Exclude<Rule, { name: "items" }>, out: ClassOutput): Code {
  if (rule.message)
    return typeof rule.message === "string" ? quote(rule.message) : evaluate(rule.message, out, "rule");
  switch (rule.name) {
    case "integer":
      return quote("Expected an integer.");
    case "uniqueItems":
      return quote("Expected no item twice.");
    case "format":
      return quote(`Expected ${FORMATS[rule.value].noun}.`);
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
