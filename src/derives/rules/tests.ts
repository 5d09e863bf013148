// From rules to straight-line statements.
import { lines, type Code } from "../../expansion/code.js";
import { boundCode, type RuleHost } from "./host.js";
import { itemKinds, mayBe, type Kinds } from "./kinds.js";
import { messageOf } from "./messages.js";
import { SUBJECTS, type Format, type Pattern, type Rule, type Rules, type Subject } from "./model.js";

export interface Testing {
  host: RuleHost;
  /** A variable name that is free here. */
  local(hint: string): string;
  /** The statement for a broken rule. `path` leads from the value to the item at fault, and is mostly empty. */
  onBroken(message: Code, path: Code[]): Code;
}

const FORMAT_TESTS: Record<Format, Code> = {
  email: "$$isEmail",
  uuid: "$$isUuid",
  uri: "$$isUri",
  date: "$$isFullDate",
  "date-time": "$$isDateTime",
  ipv4: "$$isIpv4",
  ipv6: "$$isIpv6",
};

const OPERATORS = { minimum: ">=", maximum: "<=", exclusiveMinimum: ">", exclusiveMaximum: "<" };

function guardOf(subject: Subject, value: Code, kinds: Kinds): Code {
  if (subject === "list") return mayBe(kinds, "set") ? `$$isItemList(${value})` : `Array.isArray(${value})`;
  const types =
    subject === "string" ? [subject] : (["number", "bigint"] as const).filter((each) => mayBe(kinds, each));
  return types.map((type) => `typeof ${value} === "${type}"`).join(" || ") || "false";
}

function regExpOf(pattern: Pattern, host: RuleHost): Code {
  const made =
    "source" in pattern ? `/${pattern.source}/${pattern.flags}` : `$$plainPattern(${host.evaluate(pattern)})`;
  return host.cached("Pattern", made);
}

/** Each is the negation of what must hold, so that `NaN` breaks a rule, as a value and as a bound. */
function breach(rule: Exclude<Rule, { name: "items" }>, value: Code, kinds: Kinds, host: RuleHost): Code {
  const size = mayBe(kinds, "set") ? `$$itemCount(${value})` : `${value}.length`;
  switch (rule.name) {
    case "integer":
      return `${mayBe(kinds, "bigint") ? `typeof ${value} === "number" && ` : ""}!Number.isInteger(${value})`;
    case "multipleOf":
      return `!$$isMultipleOf(${value}, ${boundCode(rule.value, host)})`;
    case "minLength":
      return rule.value === 1
        ? `${value} === ""`
        : `!$$hasMinLength(${value}, ${boundCode(rule.value, host)})`;
    case "maxLength":
      return `!$$hasMaxLength(${value}, ${boundCode(rule.value, host)})`;
    case "pattern":
      return `!(${regExpOf(rule.value, host)}).test(${value})`;
    case "format":
      return `!${FORMAT_TESTS[rule.value]}(${value})`;
    case "minItems":
    case "maxItems":
      return `!(${size} ${rule.name === "minItems" ? ">=" : "<="} ${boundCode(rule.value, host)})`;
    case "uniqueItems":
      return `!$$hasUniqueItems(${value})`;
    default:
      return `!(${value} ${OPERATORS[rule.name]} ${boundCode(rule.value, host)})`;
  }
}

function itemTests(rules: Rules, value: Code, kinds: Kinds, testing: Testing): Code {
  if (rules.length === 0) return "";
  const [index, item] = [testing.local("index"), testing.local("item")];
  const items = mayBe(kinds, "set") ? testing.local("items") : value;
  const onBroken = (message: Code, path: Code[]): Code => testing.onBroken(message, [index, ...path]);
  const listing = items === value ? "" : `, ${items} = $$itemList(${value})`;
  return lines(
    `for (let ${index} = 0${listing}; ${index} < ${items}.length; ${index}++) {`,
    `const ${item} = ${items}[${index}];`,
    ruleTests(rules, item, itemKinds(kinds), {
      host: testing.host,
      local: (hint) => testing.local(hint),
      onBroken,
    }),
    "}",
  );
}

/**
 * Tests the value in the variable against every rule. It may hold anything: each rule passes over what is not of
 * its kind, `null` and `undefined` included. Knowing `kinds` only makes the code shorter.
 */
export function ruleTests(rules: Rules, value: Code, kinds: Kinds, testing: Testing): Code {
  const { host } = testing;
  const testOf = (rule: Rule): Code =>
    rule.name === "items"
      ? itemTests(rule.value, value, kinds, testing)
      : `if (${breach(rule, value, kinds, host)}) { ${testing.onBroken(messageOf(rule, host), [])} }`;
  return lines(
    [...new Set(rules.map(({ name }) => SUBJECTS[name]))].map((subject) => {
      const tests = rules.filter(({ name }) => SUBJECTS[name] === subject).map(testOf);
      return lines(`if (${guardOf(subject, value, kinds)}) {`, tests, "}");
    }),
  );
}
