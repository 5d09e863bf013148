// From the object that the user wrote to `Rules`.
import { entries, flag, oneOf, refuse, text, type Reader, type UserCode } from "../../options/readers.js";
import { readEntries, type Options, type Table } from "../../options/table.js";
import type { Problems } from "../../problems.js";
import { literalValue } from "../../read/literals.js";
import { isFunction, unwrap } from "../../read/nodes.js";
import { FORMATS, SUBJECTS, type Bound, type Pattern, type Rule, type Rules } from "./model.js";

/** Whether only running the code can tell what it is. */
function isComputed({ node }: UserCode): boolean {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return inner.name !== "undefined" && inner.name !== "NaN";
  return !isFunction(inner) && !/(Literal|^(Object|Array)Expression)$/.test(inner.type);
}

function boundOf(expected: string, isValid: (value: number | bigint) => boolean): Reader<Bound> {
  return (written) => {
    const value = literalValue(written.node);
    if (value === undefined && isComputed(written)) return written;
    const isNumeric = typeof value === "bigint" || (typeof value === "number" && Number.isFinite(value));
    return isNumeric && isValid(value) ? value : refuse(written, expected);
  };
}

const limit = boundOf("a number", () => true);
const step = boundOf("a number above 0", (value) => value > 0);
const count = boundOf("a whole number from 0 up", (value) => Number.isInteger(value) && value >= 0);

const pattern: Reader<Pattern> = (written) => {
  const node = unwrap(written.node);
  if (node.type !== "RegExpLiteral")
    return isComputed(written) ? written : refuse(written, "a regular expression, such as /^[a-z]+$/");
  const { problems } = written.owner.file;
  if (node.flags !== "" && node.flags !== "u") {
    const advice = node.flags.includes("i") ? "Spell out both cases, as in [a-zA-Z]." : "Remove the others.";
    return problems.report(
      node,
      `A \`pattern\` has no flag but \`u\`, since JSON Schema has none. ${advice}`,
    );
  }
  try {
    new RegExp(node.pattern, node.flags);
  } catch (error) {
    return problems.report(node, `${(error as Error).message}. Correct the \`pattern\`.`);
  }
  return { source: node.pattern, flags: node.flags };
};

const message: Reader<string | UserCode> = (written) => {
  const node = unwrap(written.node);
  const isFilledIn = node.type === "TemplateLiteral" && node.expressions.length > 0;
  return isFilledIn || isComputed(written) ? written : text(written);
};

/** Reads an option whose value is an object of rules, such as `items`. It reports what is wrong with them. */
export const rules: Reader<Rules> = (written) => {
  const given = entries(written);
  const options = given && readEntries(given, { table: RULE_OPTIONS, label: `\`${written.name}\`` });
  return options && rulesFrom(options, written.owner.file.problems);
};

export const RULE_OPTIONS: Table = {
  integer: flag,
  minimum: limit,
  exclusiveMinimum: limit,
  maximum: limit,
  exclusiveMaximum: limit,
  multipleOf: step,
  minLength: count,
  maxLength: count,
  pattern,
  format: oneOf("format", Object.keys(FORMATS)),
  minItems: count,
  maxItems: count,
  uniqueItems: flag,
  items: rules,
  message,
};

const RANGES = [
  ["minimum", "maximum"],
  ["minimum", "exclusiveMaximum"],
  ["exclusiveMinimum", "maximum"],
  ["exclusiveMinimum", "exclusiveMaximum"],
  ["minLength", "maxLength"],
  ["minItems", "maxItems"],
] as const;

type LiteralBound = Rule & { value: number | bigint };

/** Reports literal bounds that no value lies between. */
export function checkRanges(all: Rules, problems: Problems): void {
  const literals = (wanted: string): LiteralBound[] =>
    all.filter((rule): rule is LiteralBound => rule.name === wanted && typeof rule.value !== "object");
  for (const [lower, upper] of RANGES) {
    const isOpen = (lower + upper).includes("exclusive");
    for (const low of literals(lower)) {
      const high = literals(upper).find(({ value }) => (isOpen ? low.value >= value : low.value > value));
      if (!high) continue;
      problems.report(
        low.at.start! > high.at.start! ? low.at : high.at,
        `No value has both \`${lower}: ${low.value}\` and \`${upper}: ${high.value}\`. Correct one of them.`,
      );
    }
  }
}

function withMessage(all: Rules, shared: Rule["message"]): Rules {
  return all.map((rule) => {
    const worded = { ...rule, message: rule.message ?? shared };
    if (worded.name === "items") worded.value = withMessage(worded.value, worded.message);
    return worded;
  });
}

/** For options that were read by `RULE_OPTIONS`. */
export function rulesFrom(options: Options<Table>, problems: Problems): Rules {
  const found = Object.keys(SUBJECTS)
    .filter((name) => options[name] !== undefined && options[name] !== false)
    .map((name) => ({ name, value: options[name], at: options.at[name], message: undefined }) as Rule);
  checkRanges(found, problems);
  if (options.message && Object.keys(options.at).length === 1)
    problems.report(options.at.message!, "`message` words the rules beside it, and there are none. Add one.");
  return withMessage(found, options.message as Rule["message"]);
}
