const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

/** `Date` alone would roll 30 February over into March. */
export function isRealDay(day: string): boolean {
  const date = new Date(day);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}

/** A time without an offset is UTC, so that the result does not depend on the machine's time zone. */
export function parseIsoDate(text: string): Date | undefined {
  const [, day, time = "00:00", offsetHours = "+00", offsetMinutes = "00"] = ISO_DATE.exec(text) ?? [];
  if (day === undefined || !isRealDay(day)) return undefined;
  const date = new Date(`${day}T${time}${offsetHours}:${offsetMinutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
