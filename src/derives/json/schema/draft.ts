// A schema as code. One whose keywords are known can take more of them while compiling.
import { propertyKey, quote, type Code } from "../../../expansion/code.js";

export type Keywords = Record<string, Code | false | undefined>;

/** Its keywords, or else the code that gives it. That code has the variable `drafting`. */
export type Draft = Keywords | Code;

export function codeOf(draft: Draft): Code {
  if (typeof draft === "string") return draft;
  const key = (name: string): Code => (name === "__proto__" ? `[${quote(name)}]` : propertyKey(name));
  const entries = Object.entries(draft).flatMap(([name, value]) => (value ? `${key(name)}: ${value}` : []));
  return `{ ${entries.join(", ")} }`;
}

export function withKeywords(draft: Draft, keywords: Keywords): Draft {
  if (!Object.values(keywords).some(Boolean)) return draft;
  return typeof draft === "string"
    ? `$$schemaWith(${draft}, ${codeOf(keywords)})`
    : { ...draft, ...keywords };
}

export function byWay(input: Code | undefined, output: Code | undefined): Code | undefined {
  return input === output ? input : `drafting.isInput ? ${input ?? "undefined"} : ${output ?? "undefined"}`;
}

/** Without the tags of a doc comment. */
export function descriptionOf(doc: string | undefined): Code | undefined {
  const text = doc?.split(/^\s*@\w/m)[0]!.trim();
  return text ? quote(text) : undefined;
}
