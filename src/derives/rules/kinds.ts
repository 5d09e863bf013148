// What a type's values may be, as far as rules care.
import type { Problems } from "../../problems.js";
import { SUBJECTS, type Rules, type Subject } from "./model.js";

export type Kind =
  | { kind: "string" | "number" | "bigint" | "other" }
  /** A tuple is an array. `items` is a function because a type may contain itself. */
  | { kind: "array" | "set"; items(): Kinds };

/** One for each member of a union, without `null` and `undefined`. `undefined` if they are not known. */
export type Kinds = readonly Kind[] | undefined;

const KINDS_OF: Record<Subject, Kind["kind"][]> = {
  number: ["number", "bigint"],
  string: ["string"],
  list: ["array", "set"],
};

const NOUNS: Record<Subject, string> = {
  number: "a number or a bigint",
  string: "a string",
  list: "an array or a Set",
};

const COUNTERPARTS: Partial<Record<string, Partial<Record<Subject, string>>>> = {
  minimum: { string: "minLength", list: "minItems" },
  maximum: { string: "maxLength", list: "maxItems" },
  minLength: { number: "minimum", list: "minItems" },
  maxLength: { number: "maximum", list: "maxItems" },
  minItems: { number: "minimum", string: "minLength" },
  maxItems: { number: "maximum", string: "maxLength" },
};

export function joinKinds(members: readonly Kinds[]): Kinds {
  return members.includes(undefined) ? undefined : members.flatMap((kinds) => kinds!);
}

export function mayBe(kinds: Kinds, ...wanted: Kind["kind"][]): boolean {
  return kinds?.some(({ kind }) => wanted.includes(kind)) ?? true;
}

export function itemKinds(kinds: Kinds): Kinds {
  return kinds && joinKinds(kinds.map((each) => ("items" in each ? each.items() : [])));
}

function adviceOn(name: keyof typeof SUBJECTS, kinds: Kinds): string {
  const fits = (subject: string): boolean => mayBe(kinds, ...KINDS_OF[subject as Subject]);
  const counterpart = Object.entries(COUNTERPARTS[name] ?? {}).find(([subject]) => fits(subject))?.[1];
  const fitsItems = fits("list") && mayBe(itemKinds(kinds), ...KINDS_OF[SUBJECTS[name]]);
  const ways = [counterpart && `use \`${counterpart}\``, fitsItems && "move it into `items: { … }`"];
  return `You can ${ways.filter(Boolean).join(", or ") || "remove it, or test the value in a @Check method"}.`;
}

/** Whether each rule speaks of some value of the type. Reports those that do not. `label` is like `"age"`, quoted. */
export function checkFit(rules: Rules, kinds: Kinds, label: string, problems: Problems): boolean {
  const verdicts = rules.map((rule) => {
    const subject = SUBJECTS[rule.name];
    if (mayBe(kinds, ...KINDS_OF[subject]))
      return rule.name !== "items" || checkFit(rule.value, itemKinds(kinds), `an item of ${label}`, problems);
    problems.report(
      rule.at,
      `\`${rule.name}\` is a rule for ${NOUNS[subject]}, which ${label} never is. ${adviceOn(rule.name, kinds)}`,
    );
    return false;
  });
  return !verdicts.includes(false);
}
