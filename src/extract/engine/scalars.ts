import { MAX_BIGINT_DIGITS, parseAbsoluteUrl, parseBigInt, parseIsoDate } from "../../runtime/conversions.js";
import { parseHttpDate } from "../http/date.js";
import { hasTag, isObject } from "../values.js";
import type { Origin } from "./origin.js";

export interface Scalar {
  /** Completes "must be …". */
  expected(raw: unknown, origin: Origin): string;
  /** The value in this type, or `undefined` if it has none. */
  convert(raw: unknown, origin: Origin): unknown;
}

type Literal = string | number | bigint | boolean;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TRUE = /^(true|1|yes|on)$/i;
const FALSE = /^(false|0|no|off)$/i;
// `URL` would take the host, the user or the drive of these for a scheme.
const HOST_AND_PORT = /^[\w.+-]+:(?:[^/@]*@[\w.-]+:)?\d{1,5}(?:[/?#,]|$)/;
const WINDOWS_PATH = /^[a-z]:(?:\\|\/(?!\/))/i;
const SCHEME_WITHOUT_SLASHES = /^(?:https?|wss?|ftp|file|tel|sms|fax|callto|sips?|geo|doi|urn|pmid):/i;

function toNumber(raw: unknown): number | undefined {
  const isConvertible = typeof raw === "bigint" || (typeof raw === "string" && DECIMAL.test(raw.trim()));
  const value = isConvertible ? Number(raw) : raw;
  // Past this bound, digits have already been lost. NaN fails the comparison too.
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

function toBigInt(raw: unknown): bigint | undefined {
  if (typeof raw === "string") return parseBigInt(raw.trim());
  // JSON, TOML and SQL drivers all hand over a small integer as a number.
  if (typeof raw === "number") return Number.isSafeInteger(raw) ? BigInt(raw) : undefined;
  return typeof raw === "bigint" ? raw : undefined;
}

function toBoolean(raw: unknown, { place }: Origin): boolean | undefined {
  // MySQL and SQLite have no other booleans.
  if (place === "database" && (raw === 0 || raw === 1)) return raw === 1;
  if (typeof raw !== "string") return typeof raw === "boolean" ? raw : undefined;
  if (TRUE.test(raw.trim())) return true;
  return FALSE.test(raw.trim()) ? false : undefined;
}

/** TOML's `07:32:00`, which its parser makes a date in the year 0. */
function isTimeOfDay(raw: unknown): boolean {
  return isObject(raw) && typeof raw.isTime === "function" && raw.isTime() === true;
}

function toDate(raw: unknown, { place }: Origin): Date | undefined {
  if (typeof raw === "string") {
    return parseIsoDate(raw.trim()) ?? (place === "header" ? parseHttpDate(raw.trim()) : undefined);
  }
  const time = hasTag(raw, "Date") && !isTimeOfDay(raw) ? (raw as Date).getTime() : NaN;
  // A copy, because TOML dates are of a subclass that prints differently.
  return Number.isNaN(time) ? undefined : new Date(time);
}

function expectedDate(raw: unknown, { place }: Origin): string {
  if (isTimeOfDay(raw)) return "a date, and not only a time of day";
  return `a real date in ${place === "header" ? "HTTP or " : ""}ISO 8601 form`;
}

function lacksScheme(raw: unknown): boolean {
  const text = typeof raw === "string" ? raw.trim() : "";
  return (HOST_AND_PORT.test(text) && !SCHEME_WITHOUT_SLASHES.test(text)) || WINDOWS_PATH.test(text);
}

function toUrl(raw: unknown): unknown {
  if (typeof raw !== "string") return hasTag(raw, "URL") ? raw : undefined;
  return lacksScheme(raw) ? undefined : parseAbsoluteUrl(raw);
}

function expectedUrl(raw: unknown): string {
  return `an absolute URL${lacksScheme(raw) ? ", which starts with a scheme such as https://" : ""}`;
}

function expectedBigInt(raw: unknown): string {
  const isLong = typeof raw === "string" && raw.length > MAX_BIGINT_DIGITS;
  return `an integer${isLong ? ` of at most ${MAX_BIGINT_DIGITS} digits` : ""}`;
}

export const SCALARS: Record<"string" | "number" | "bigint" | "boolean" | "date" | "url", Scalar> = {
  string: { expected: () => "a string", convert: (raw) => (typeof raw === "string" ? raw : undefined) },
  number: { expected: () => "a decimal number between -2^53 and 2^53", convert: toNumber },
  bigint: { expected: expectedBigInt, convert: toBigInt },
  boolean: { expected: () => "a boolean (true/false, 1/0, yes/no or on/off)", convert: toBoolean },
  date: { expected: expectedDate, convert: toDate },
  url: { expected: expectedUrl, convert: toUrl },
};

/** The input is converted once for each type among the literals, however many they are. */
export function literalsScalar(values: Literal[]): Scalar {
  const listed = values.map((value) => (typeof value === "string" ? JSON.stringify(value) : String(value)));
  const scalars = [...new Set(values.map((value) => SCALARS[typeof value as keyof typeof SCALARS]))];
  return {
    expected: () => `one of ${listed.join(", ")}`,
    convert(raw, origin) {
      if (values.includes(raw as Literal)) return raw;
      const readings = scalars.map((scalar) => scalar.convert(raw, origin));
      return values.find((value) => readings.includes(value));
    },
  };
}
