import { list, quote, type Code } from "../../expansion/code.js";
import type { RuleHost } from "./host.js";
import type { Rule, Rules } from "./model.js";

/** Rules in the words of JSON Schema 2020-12. */
export interface Keywords {
  /** Whether the schema's `"number"` is to be `"integer"`. */
  isInteger: boolean;
  /** Keywords and the code of their values. A rule that comes twice has its second under `allOf`. */
  entries: [keyword: string, value: Code][];
  /** For the schema of each item. */
  items: Keywords | undefined;
}

function valueOf(rule: Exclude<Rule, { name: "items" }>, host: RuleHost): Code {
  if (rule.name === "format") return quote(rule.value);
  if (rule.name === "pattern")
    return "source" in rule.value ? quote(rule.value.source) : `${host.evaluate(rule.value)}.source`;
  // A bound may be a bigint, which JSON lacks.
  return typeof rule.value === "object" ? `Number(${host.evaluate(rule.value)})` : String(rule.value);
}

export function ruleKeywords(rules: Rules, host: RuleHost): Keywords {
  const entries = new Map<string, Code>();
  const repeated: Code[] = [];
  for (const rule of rules) {
    if (rule.name === "items" || rule.name === "integer") continue;
    const value = valueOf(rule, host);
    if (!entries.has(rule.name)) entries.set(rule.name, value);
    else if (entries.get(rule.name) !== value) repeated.push(`{ ${rule.name}: ${value} }`);
  }
  if (repeated.length > 0) entries.set("allOf", list(repeated));
  const ofItems = rules.flatMap((rule) => (rule.name === "items" ? rule.value : []));
  return {
    isInteger: rules.some(({ name }) => name === "integer"),
    entries: [...entries],
    items: ofItems.length > 0 ? ruleKeywords(ofItems, host) : undefined,
  };
}
