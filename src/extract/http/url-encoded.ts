// Not `URLSearchParams`, which knows only UTF-8, and passes bad percent-encoding in silence.
import { Refusal } from "../refusal.js";
import { decoderFor } from "./charset.js";
import { addTo, atKey, groupedEntries, type Entries } from "./entries.js";
import { checkCount } from "./limits.js";
import { decodePercent, decodePercentWith } from "./percent.js";
import { queryOf } from "./url.js";

/** Gives `undefined` for bad text. */
type Decode = (text: string) => string | undefined;

function withSpaces(text: string): string {
  return text.includes("+") ? text.replace(/\+/g, " ") : text;
}

/** By name, the values as they were sent. `undefined` stands for a pair whose name is badly encoded. */
function groupPairs(text: string, decode: Decode, bodyLimit: number): Map<string, (string | undefined)[]> {
  const groups = new Map<string, (string | undefined)[]>();
  let count = 0;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf("&", start);
    if (end === -1) end = text.length;
    checkCount(++count, "pairs", bodyLimit);
    if (end === start) continue;
    const pair = text.slice(start, end);
    const equals = pair.indexOf("=");
    const written = equals === -1 ? pair : pair.slice(0, equals);
    const name = decode(withSpaces(written));
    addTo(groups, name ?? written, name === undefined ? undefined : pair.slice(written.length + 1));
  }
  return groups;
}

function entriesOf(text: string, subject: string, decode: Decode, bodyLimit: number): Entries {
  return groupedEntries(groupPairs(text, decode, bodyLimit), (written, key) => {
    const value = written === undefined ? undefined : decode(withSpaces(written));
    if (value === undefined) throw new Refusal(400, `${subject} has bad percent-encoding${atKey(key)}`);
    return value;
  });
}

function decodeIn(charset: string | undefined): Decode {
  // A form in UTF-16 has its escapes in UTF-8.
  if (charset === undefined || /^utf/i.test(charset)) return decodePercent;
  return (text) => {
    // Clients label UTF-8 forms with their library's default, and other text is hardly ever valid UTF-8.
    const utf8 = decodePercent(text);
    if (utf8 !== undefined) return utf8;
    const decoder = decoderFor(charset, "the form");
    try {
      return decodePercentWith(decoder, text);
    } catch {
      throw new Refusal(400, "the form is not valid text in its charset");
    }
  };
}

/** The server's limit on the size of a URL bounds a query. */
export function queryEntries(url: string): Entries {
  // Callers do not call `queryOf`: the minifier of webpack 5.114 drops it from `queryEntries(queryOf(url))`.
  return entriesOf(queryOf(url), "the query", decodePercent, Infinity);
}

/** A browser declares no charset, but fills in a field called `_charset_`. */
export function formEntries(text: string, charset: string | undefined, bodyLimit: number): Entries {
  const label = charset ?? /(?:^|&)_charset_=([\w-]+)/.exec(text)?.[1];
  return entriesOf(text, "the form", decodeIn(label), bodyLimit);
}
