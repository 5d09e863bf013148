import { Refusal } from "../refusal.js";

export const DEFAULT_BODY_LIMIT = 1024 * 1024;

/** How many a body may have at the default `bodyLimit`. A higher one raises these in proportion. */
const MOST = { pairs: 100_000, parts: 10_000, files: 2500 };

export function checkCount(count: number, what: keyof typeof MOST, bodyLimit: number): void {
  if (count <= MOST[what]) return;
  const most = Math.floor(MOST[what] * Math.max(1, bodyLimit / DEFAULT_BODY_LIMIT));
  if (count > most) throw new Refusal(413, `the form has more than the limit of ${most} ${what}`);
}
