import { split } from "change-case";

const lower = (word: string): string => word.toLowerCase();
const upper = (word: string): string => word.toUpperCase();

/** Raises the first letter and leaves the rest. */
export function capitalize(word: string): string {
  const [first = ""] = word;
  return upper(first) + word.slice(first.length);
}

const title = (word: string): string => capitalize(lower(word));

/** change-case drops `$` and combining marks, so each rides through the split on the letter before it. */
function words(name: string): string[] {
  const letters = name.match(/[^][\p{M}$]*/gu) ?? [];
  const bare = letters.map((letter) => [...letter][0]);
  let position = 0;
  const restore = (letter: string): string => {
    position = bare.indexOf(letter, position) + 1;
    return letters[position - 1] ?? letter;
  };
  return split(bare.join("")).map((word) => Array.from(word, restore).join(""));
}

function byWord(join: (words: string[]) => string): (name: string) => string {
  return (name) => {
    const prefix = /^[_$]*/.exec(name)?.[0] ?? "";
    return prefix + join(words(name.slice(prefix.length))) || name;
  };
}

const CONVENTIONS = {
  lowercase: { short: "lower", apply: lower },
  UPPERCASE: { short: "upper", apply: upper },
  PascalCase: { short: "pascal", apply: byWord((all) => all.map(title).join("")) },
  camelCase: {
    short: "camel",
    apply: byWord((all) => all.map((word, index) => (index === 0 ? lower(word) : title(word))).join("")),
  },
  snake_case: { short: "snake", apply: byWord((all) => all.map(lower).join("_")) },
  SCREAMING_SNAKE_CASE: { short: "scream", apply: byWord((all) => all.map(upper).join("_")) },
  "kebab-case": { short: "kebab", apply: byWord((all) => all.map(lower).join("-")) },
  "SCREAMING-KEBAB-CASE": { short: "scream-kebab", apply: byWord((all) => all.map(upper).join("-")) },
};

export type Convention = keyof typeof CONVENTIONS;

const LONG_FORMS = Object.keys(CONVENTIONS) as Convention[];

/** Every accepted spelling, long forms first, with the convention it means. */
export const CONVENTION_SPELLINGS: ReadonlyMap<string, Convention> = new Map([
  ...LONG_FORMS.map((name) => [name, name] as const),
  ...LONG_FORMS.map((name) => [CONVENTIONS[name].short, name] as const),
]);

export function applyCase(name: string, convention: Convention | undefined): string {
  return convention === undefined ? name : CONVENTIONS[convention].apply(name);
}

export interface Renaming {
  rename?: string;
  case?: Convention;
  renameAll?: Convention;
}

/** The most specific instruction wins: `rename`, then `case`, then `renameAll`. */
export function renamed(name: string, renaming: Renaming): string {
  return renaming.rename ?? applyCase(name, renaming.case ?? renaming.renameAll);
}
