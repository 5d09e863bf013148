// The formats of RFC 3339, section 5.6.
import { isRealDay, twoDigits } from "../conversions.js";

const MINUTES_IN_DAY = 1440;

export function isFullDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isRealDay(text);
}

/** A leap second ends a day of UTC. */
function isLastMinuteOfDay(text: string): boolean {
  const minutesAt = (at: number): number => twoDigits(text, at) * 60 + twoDigits(text, at + 3);
  const offset = /z$/i.test(text) ? 0 : minutesAt(text.length - 5) * (text[text.length - 6] === "-" ? -1 : 1);
  return (minutesAt(11) - offset + 1) % MINUTES_IN_DAY === 0;
}

const DATE_TIME =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

export function isDateTime(text: string): boolean {
  return DATE_TIME.test(text) && isRealDay(text, 10) && (text[17] !== "6" || isLastMinuteOfDay(text));
}
