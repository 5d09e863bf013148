import type { ClassOutput } from "../../expansion/class-output.js";
import { list, quote, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import type { Rule, Rules } from "./model.js";

function valueOf(rule: Rule, out: ClassOutput): Code {
  if (rule.name === "items") return ruleKeywords(rule.value, out);
  if (rule.name === "format") return quote(rule.value);
  if (rule.name === "pattern")
    return "source" in rule.value
      ? quote(rule.value.source)
      : `(${evaluate(rule.value, out, "rule")}).source`;
  // A bound may be a bigint, which JSON lacks.
  return typeof rule.value === "object" ? `Number(${evaluate(rule.value, out, "rule")})` : String(rule.value);
}

/** Each rule's name and value, as `runtime/json/schema/rules.ts` takes them. */
export function ruleKeywords(rules: Rules, out: ClassOutput): Code {
  return list(rules.map((rule) => list([quote(rule.name), valueOf(rule, out)])));
}
