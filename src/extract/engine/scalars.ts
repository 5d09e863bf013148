import { parseAbsoluteUrl, parseBigInt, parseIsoDate } from "../../runtime/conversions.js";
import { hasTag } from "../values.js";

interface Scalar {
  /** Completes "must be …". */
  expected: string;
  /** The value in this type, or `undefined` if it has none. */
  convert(raw: unknown): unknown;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TRUE = /^(true|1|yes|on)$/i;
const FALSE = /^(false|0|no|off)$/i;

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

function toBoolean(raw: unknown): boolean | undefined {
  if (typeof raw !== "string") return typeof raw === "boolean" ? raw : undefined;
  if (TRUE.test(raw.trim())) return true;
  return FALSE.test(raw.trim()) ? false : undefined;
}

function toDate(raw: unknown): Date | undefined {
  if (typeof raw === "string") return parseIsoDate(raw.trim());
  const time = hasTag(raw, "Date") ? (raw as Date).getTime() : NaN;
  // A copy, because TOML dates are of a subclass that prints differently.
  return Number.isNaN(time) ? undefined : new Date(time);
}

function toUrl(raw: unknown): unknown {
  if (typeof raw !== "string") return hasTag(raw, "URL") ? raw : undefined;
  return parseAbsoluteUrl(raw);
}

export const SCALARS: Record<"string" | "number" | "bigint" | "boolean" | "date" | "url", Scalar> = {
  string: { expected: "a string", convert: (raw) => (typeof raw === "string" ? raw : undefined) },
  number: { expected: "a decimal number between -2^53 and 2^53", convert: toNumber },
  bigint: { expected: "an integer", convert: toBigInt },
  boolean: { expected: "a boolean (true/false, 1/0, yes/no or on/off)", convert: toBoolean },
  date: { expected: "a real date in ISO 8601 form", convert: toDate },
  url: { expected: "an absolute URL", convert: toUrl },
};

export function literalsScalar(values: (string | number | bigint | boolean)[]): Scalar {
  const listed = values.map((value) => (typeof value === "string" ? JSON.stringify(value) : String(value)));
  return {
    expected: `one of ${listed.join(", ")}`,
    convert: (raw) =>
      values.find((value) => value === raw) ??
      values.find((value) => SCALARS[typeof value as keyof typeof SCALARS].convert(raw) === value),
  };
}
