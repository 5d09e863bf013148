// From rules to straight-line statements.
import type { ClassOutput } from "../../expansion/class-output.js";
import { lines, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { itemKinds, mayBe, type Kinds } from "./kinds.js";
import { messageOf } from "./messages.js";
import { FORMATS, SUBJECTS, type Bound, type Pattern, type Rule, type Rules, type Subject } from "./model.js";

interface Testing {
  out: ClassOutput;
  /** A variable name that is free here. */
  local: (hint: string) => string;
  /** The statement for a broken rule. `path` leads from the value to the item at fault, and is mostly empty. */
  onBroken(message: Code, path: Code[]): Code;
}

const OPERATORS = { minimum: ">=", maximum: "<=", exclusiveMinimum: ">", exclusiveMaximum: "<" };

function guardOf(subject: Subject, value: Code, kinds: Kinds): Code {
  if (subject === "list") return mayBe(kinds, "set") ? `$$isItemList(${value})` : `Array.isArray(${value})`;
  const types =
    subject === "string" ? [subject] : (["number", "bigint"] as const).filter((each) => mayBe(kinds, each));
  return types.map((type) => `typeof ${value} === "${type}"`).join(" || ") || "false";
}

function boundCode(bound: Bound, out: ClassOutput): Code {
  if (typeof bound === "object") return evaluate(bound, out, "rule");
  // A bigint literal would not survive a target before ES2020.
  const isExact = typeof bound === "number" || Number.isSafeInteger(Number(bound));
  return isExact ? String(bound) : `BigInt("${bound}")`;
}

function regExpOf(pattern: Pattern, out: ClassOutput): Code {
  const made =
    "source" in pattern
      ? `/${pattern.source}/${pattern.flags}`
      : `$$plainPattern(${evaluate(pattern, out, "rule")})`;
  return out.cached("Pattern", made);
}

/** Each is the negation of what must hold, so that `NaN` breaks a rule, as a value and as a bound. */
function breach(rule: Exclude<Rule, { name: "items" }>, value: Code, kinds: Kinds, out: ClassOutput): Code {
  const size = mayBe(kinds, "set") ? `$$itemCount(${value})` : `${value}.length`;
  switch (rule.name) {
    case "integer":
      return `${mayBe(kinds, "bigint") ? `typeof ${value} === "number" && ` : ""}!Number.isInteger(${value})`;
    case "multipleOf":
      return `!$$isMultipleOf(${value}, ${boundCode(rule.value, out)})`;
    case "minLength":
      return rule.value === 1
        ? `${value} === ""`
        : `!$$hasMinLength(${value}, ${boundCode(rule.value, out)})`;
    case "maxLength":
      return `!$$hasMaxLength(${value}, ${boundCode(rule.value, out)})`;
    case "pattern":
      return `!(${regExpOf(rule.value, out)}).test(${value})`;
    case "format":
      return `!${FORMATS[rule.value].test}(${value})`;
    case "minItems":
    case "maxItems":
      return `!(${size} ${rule.name === "minItems" ? ">=" : "<="} ${boundCode(rule.value, out)})`;
    case "uniqueItems":
      return `!$$hasUniqueItems(${value})`;
    default:
      return `!(${value} ${OPERATORS[rule.name]} ${boundCode(rule.value, out)})`;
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
    ruleTests(rules, item, itemKinds(kinds), { ...testing, onBroken }),
    "}",
  );
}

/**
 * Tests the value in the variable against every rule. It may hold anything: each rule passes over what is not of
 * its kind, `null` and `undefined` included. Knowing `kinds` only makes the code shorter.
 */
export function ruleTests(rules: Rules, value: Code, kinds: Kinds, testing: Testing): Code {
  const { out } = testing;
  const testOf = (rule: Rule): Code =>
    rule.name === "items"
      ? itemTests(rule.value, value, kinds, testing)
      : `if (${breach(rule, value, kinds, out)}) { ${testing.onBroken(messageOf(rule, out), [])} }`;
  return lines(
    [...new Set(rules.map(({ name }) => SUBJECTS[name]))].map((subject) => {
      const tests = rules.filter(({ name }) => SUBJECTS[name] === subject).map(testOf);
      return lines(`if (${guardOf(subject, value, kinds)}) {`, tests, "}");
    }),
  );
}
