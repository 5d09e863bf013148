import { parseIsoDate } from "../../runtime/conversions.js";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** `Sun, 06 Nov 1994 08:49:37 GMT`, `Sunday, 06-Nov-94 08:49:37 GMT` and `Sun Nov  6 08:49:37 1994`. */
const FORMS = [
  /^[a-z]{3,9}, (?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d{4}|\d\d) (?<time>[\d:]{8}) (?:GMT|UTC|(?<offset>[+-]\d{4}))$/i,
  /^[a-z]{3} (?<month>[a-z]{3}) {1,2}(?<day>\d\d?) (?<time>[\d:]{8}) (?<year>\d{4})$/i,
];

/** A year of two digits is the latest that is at most 50 years ahead (RFC 9110, section 5.6.7). */
function fullYear(year: string): string {
  const latest = new Date().getUTCFullYear() + 50;
  return year.length === 2 ? String(latest - ((latest - Number(year)) % 100)) : year;
}

export function parseHttpDate(text: string): Date | undefined {
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { year = "", month = "", day = "", time, offset = "Z" } = parts;
  const monthNumber = String(MONTHS.indexOf(month.toLowerCase()) + 1);
  return parseIsoDate(
    `${fullYear(year)}-${monthNumber.padStart(2, "0")}-${day.padStart(2, "0")}T${time}${offset}`,
  );
}
