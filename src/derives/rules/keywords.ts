import { list, quote, type Code } from "../../expansion/code.js";
import type { RuleHost } from "./host.js";
import type { Rule, Rules } from "./model.js";

function valueOf(rule: Rule, host: RuleHost): Code {
  if (rule.name === "items") return ruleKeywords(rule.value, host);
  if (rule.name === "format") return quote(rule.value);
  if (rule.name === "pattern")
    return "source" in rule.value ? quote(rule.value.source) : `(${host.evaluate(rule.value)}).source`;
  // A bound may be a bigint, which JSON lacks.
  return typeof rule.value === "object" ? `Number(${host.evaluate(rule.value)})` : String(rule.value);
}

/** Each rule's name and value, as `runtime/json/schema/rules.ts` takes them. */
export function ruleKeywords(rules: Rules, host: RuleHost): Code {
  return list(rules.map((rule) => list([quote(rule.name), valueOf(rule, host)])));
}
