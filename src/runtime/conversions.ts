// Strict readings of text, shared by `@Json` and `@Extract`. Each gives `undefined` for bad text.

/** The brackets are RFC 9557's, in which Java and Temporal name a zone and a calendar. The offset gives the instant. */
const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(?:(?:Z|([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\7([0-5]\d))?)?)(?:\[!?[\w.+:/-]+\])?(?:\[u-ca=[a-z\d-]+\])?)?)?$/i;

/** `BigInt` takes more than linear time. This leaves room for a key of 16,384 bits. */
export const MAX_BIGINT_DIGITS = 5000;

/** From the last day of February in the year 0. */
const DAYS_TO_1970 = 719469;

const MAX_HOST_AND_PORT = 262;

/** What `toISOString` writes, which most dates are. */
const CANONICAL_DATE = /^\d{4}-(?:0[1-9]|1[0-2])-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

export function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** Whether the text has a day such as `2024-02-29` up to `end`. `Date` would roll 30 February over into March. */
export function isRealDay(text: string, end = text.length): boolean {
  const month = twoDigits(text, end - 5);
  const day = twoDigits(text, end - 2);
  if (month < 1 || month > 12 || day < 1) return false;
  if (month !== 2 || day !== 29) return day <= (month === 2 ? 28 : 30 + ((month + (month >> 3)) & 1));
  const year = Number(text.slice(0, end - 6));
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Several times quicker than `Date`'s own parser. It counts years from March, so that a leap day comes last. */
function canonicalDate(text: string): Date {
  const written = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const year = month > 2 ? written : written - 1;
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const days = year * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - DAYS_TO_1970;
  const seconds = ((days * 24 + twoDigits(text, 11)) * 60 + twoDigits(text, 14)) * 60 + twoDigits(text, 17);
  return new Date(seconds * 1000 + twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48);
}

/** A time without an offset is UTC, so that the result does not depend on the machine's time zone. */
export function parseIsoDate(text: string): Date | undefined {
  if (CANONICAL_DATE.test(text)) return isRealDay(text, 10) ? canonicalDate(text) : undefined;
  const parts = ISO_DATE.exec(text);
  if (!parts || !isRealDay(parts[1]!)) return undefined;
  // `Date` misreads a long fraction that starts with 0, and knows no seconds in an offset.
  const milliseconds = `${parts[4] ?? ""}000`.slice(0, 3);
  const minutes = `${parts[5] ?? "+"}${parts[6] ?? "00"}:${parts[8] ?? "00"}`;
  const time = Date.parse(`${parts[1]}T${parts[2] ?? "00:00"}${parts[3] ?? ":00"}.${milliseconds}${minutes}`);
  const date = new Date(time - Number(`${parts[5] ?? ""}${parts[9] ?? 0}`) * 1000);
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
