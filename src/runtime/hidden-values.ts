// Other code's messages may quote the input, which must not reach a log or a client.
import { isObject } from "./objects.js";

const MAX_FOREIGN_MESSAGE = 1000;

/** Enough for the word on either side of a value. */
const CONTEXT_LENGTH = 40;

/** The source of a function, or of a class and its bases. A class that is compiled to ES5 has its methods apart. */
function sourceOf(author: unknown): string {
  if (typeof author !== "function") return "";
  const members = Object.values(Object.getOwnPropertyDescriptors(author.prototype ?? {}));
  const sources = [author, ...members.map(({ value }): unknown => value)]
    .filter((each) => typeof each === "function")
    .map((each) => Function.prototype.toString.call(each));
  return sources.join("\n") + sourceOf(Object.getPrototypeOf(author));
}

/** Whether the words were in the message before there was any input: the source has them, between the same neighbours. */
function isWrittenIn(source: string, before: string, words: string, after: string): boolean {
  const phrase = /\S*\s*$/.exec(before)![0] + words + /^\s*\S*/.exec(after)![0];
  return phrase !== words && source.includes(phrase);
}

/** Whether a number is the limit that was not met, as in `>10`. Words only show that where the input is one number. */
function isLimit(before: string, about: unknown): boolean {
  if (/(?:^|\s)[<>]=?$/.test(before)) return true;
  return (
    typeof about === "number" && /(?:(?:greater|more|less) than|or equal to|at least|at most) $/i.test(before)
  );
}

/** Blanks `value` where it stands as a whole word. A single character cannot be told from prose. */
function blanked(
  message: string,
  value: string,
  isKept: (before: string, words: string, after: string) => boolean,
): string {
  if (value.length < 2 || value.length > message.length) return message;
  if (!message.toLowerCase().includes(value.toLowerCase())) return message;
  const literal = value.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const [start, end] = [/^\w/.test(value) ? "\\b" : "", /\w$/.test(value) ? "\\b" : ""];
  return message.replace(new RegExp(start + literal + end, "gi"), (words: string, at: number) => {
    const before = message.slice(Math.max(at - CONTEXT_LENGTH, 0), at);
    return isKept(before, words, message.slice(at + words.length).slice(0, CONTEXT_LENGTH)) ? words : "…";
  });
}

/** The message without the values in `about`. `author` is the class or the function that threw it. */
export function withoutValues(message: string, about: unknown, author?: unknown): string {
  if (message.length > MAX_FOREIGN_MESSAGE) return "Refused.";
  // Whether each is only ever a number.
  const texts = new Map<string, boolean>();
  // A set visits what is added while it is walked, once each, so neither depth nor a cycle matters.
  const values = new Set([about]);
  values.forEach((value) => {
    if (isObject(value)) for (const part of Object.values(value)) values.add(part);
    else if (typeof value === "string")
      texts.set(value.trim(), false).set(JSON.stringify(value).slice(1, -1), false);
    else if (typeof value === "number" || typeof value === "bigint")
      texts.set(`${value}`, texts.get(`${value}`) ?? true);
  });
  const source = sourceOf(author);
  const blank = (rest: string, text: string): string =>
    blanked(
      rest,
      text,
      (before, words, after) =>
        isWrittenIn(source, before, words, after) || (texts.get(text)! && isLimit(before, about)),
    );
  return Array.from(texts.keys())
    .filter((text) => text.length <= message.length)
    .sort((a, b) => b.length - a.length)
    .reduce(blank, message);
}
