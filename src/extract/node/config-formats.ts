// Both parsers quote the file in their errors, and the file may hold secrets.
// So only the reason and the position are passed on, never the error itself.
import { parse, type TomlError } from "smol-toml";
import { isRealDay } from "../../runtime/conversions.js";
import { isRecord } from "../values.js";

function syntaxError(format: string, line: number, column: number, reason: string): Error {
  return new Error(`invalid ${format} at line ${line}, column ${column}: ${reason}`);
}

function jsonErrorOf(text: string): string {
  try {
    JSON.parse(text);
    return "";
  } catch (error) {
    return (error as Error).message;
  }
}

/** V8 gives no position for an unexpected token, so this finds the shortest prefix that has one. */
function findUnexpectedToken(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (jsonErrorOf(text.slice(0, middle + 1)).startsWith("Unexpected token")) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The usual slips, which a parser reports only as a character that it did not expect. */
function slipAt(text: string, offset: number): string | undefined {
  const rest = text.slice(offset);
  if (rest.startsWith("```")) return "remove the Markdown fence";
  if (/^[^\S \t\n]/.test(rest)) return "replace the no-break or other special space with a plain one";
  return undefined;
}

function jsonSlipAt(text: string, offset: number): string | undefined {
  const rest = text.slice(offset);
  if (/^(\/[/*]|#)/.test(rest)) return "JSON allows no comments";
  if (/^[\]}]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(","))
    return "JSON allows no trailing comma";
  return /^(NaN|Infinity)/.test(rest) ? "JSON has no NaN or Infinity" : slipAt(text, offset);
}

function jsonSyntaxError(text: string): Error {
  const [, reason, position] = /^([^"]*?)(?: in JSON)? at position (\d+)/.exec(jsonErrorOf(text)) ?? [];
  const offset = position === undefined ? findUnexpectedToken(text) : Number(position);
  const lines = text.slice(0, offset).split("\n");
  const fallback = offset < text.length ? "unexpected character" : "unexpected end of the file";
  return syntaxError(
    "JSON",
    lines.length,
    (lines.at(-1)?.length ?? 0) + 1,
    jsonSlipAt(text, offset) ?? reason ?? fallback,
  );
}

function parseJson(text: string): object {
  let config: unknown;
  try {
    config = JSON.parse(text);
  } catch {
    throw jsonSyntaxError(text);
  }
  if (!isRecord(config)) throw new Error("it must hold a JSON object");
  return config;
}

function parseToml(text: string): object {
  const options = { integersAsBigInt: "asNeeded" } as const;
  // smol-toml rolls 30 February over into March. It does refuse day 99, and only where that is a date.
  const marked = text.replace(/(\d{4}-\d\d-)(29|30|31)/g, (day, month) =>
    isRealDay(day) ? day : `${month}99`,
  );
  try {
    if (marked !== text) parse(marked, options);
    return parse(text, options);
  } catch (error) {
    const { line, column, message } = error as TomlError;
    const [reason = ""] = message.replace("Invalid TOML document: ", "").split("\n");
    throw syntaxError("TOML", line, column, slipAt(text.split("\n")[line - 1] ?? "", column - 1) ?? reason);
  }
}

/** By file extension. */
export const PARSERS = new Map([
  [".json", parseJson],
  [".toml", parseToml],
]);
