// Strict readings of text, shared by `@Json` and `@Extract`. Each gives `undefined` for bad text.

const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** `BigInt` takes more than linear time. This leaves room for a key of 16,384 bits. */
export const MAX_BIGINT_DIGITS = 5000;

const MAX_HOST_AND_PORT = 262;

/** Takes `2024-02-29`. `Date` alone would roll 30 February over into March. */
export function isRealDay(day: string): boolean {
  return new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
}

/** A time without an offset is UTC, so that the result does not depend on the machine's time zone. */
export function parseIsoDate(text: string): Date | undefined {
  const parts = ISO_DATE.exec(text);
  if (!parts || !isRealDay(parts[1]!)) return undefined;
  const date = new Date(`${parts[1]}T${parts[2] || "00:00"}${parts[3] || "+00"}:${parts[4] || "00"}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** No domain name is this long, and `URL` takes quadratic time over a host that is not ASCII. */
function hasOverlongHost(url: string): boolean {
  const authority = /^\W*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i.exec(url.replace(/[\t\n\r]/g, ""))?.[1];
  return !!authority && authority.length - authority.lastIndexOf("@") > MAX_HOST_AND_PORT;
}

export function parseAbsoluteUrl(text: string): URL | undefined {
  if (text.length > MAX_HOST_AND_PORT && hasOverlongHost(text)) return undefined;
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** Decimal digits, with or without a sign. */
export function parseBigInt(text: string): bigint | undefined {
  const digits = /^[+-]?(\d+)$/.exec(text)?.[1];
  return digits && digits.length <= MAX_BIGINT_DIGITS ? BigInt(text) : undefined;
}
