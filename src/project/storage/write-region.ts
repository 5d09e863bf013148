import type { Change } from "./change.js";
import { insertion, planEdits } from "./edits.js";
import { CLOSING_MARKER, OPENING_MARKER, type Region } from "./find-region.js";
import { ESLINT_DISABLE, isSameText, shieldFromPrettier } from "./format.js";
import type { Source } from "./source.js";

/** This rule also blames the user's class, which is out of the reach of `eslint-disable`. */
const ALLOW_MERGING = "/* eslint @typescript-eslint/no-unsafe-declaration-merging: off */";

/** Replaces the region where it stands, or appends one. */
export function planRegion(source: Source, region: Region | undefined, declarations: string): Change[] {
  const text = renderRegion(source, declarations);
  if (region && isSameText(source.text.slice(region.start, region.end), text)) return [];
  const edit = region
    ? { ...linesOf(source, region), text: `${text}\n` }
    : insertion(source.text.length, `\n${text}\n`);
  return [planEdits(source, [edit])];
}

/** Takes away exactly what `planRegion` added. */
export function planRegionRemoval(source: Source, region: Region): Change[] {
  const { start, end } = linesOf(source, region);
  const separator = end === source.text.length ? /(?:\r\n?|\n)$/ : /(?<=\n)\r?\n$/;
  const above = source.text.slice(0, start).replace(separator, "");
  return [planEdits(source, [{ start: above.length, end, text: "" }])];
}

/** The text without the region, and every other line at its old number. */
export function blankRegion(text: string, { start, end }: Region): string {
  return text.slice(0, start) + text.slice(start, end).replace(/.+/g, "") + text.slice(end);
}

function renderRegion(source: Source, declarations: string): string {
  const body =
    declarations === ""
      ? []
      : [ESLINT_DISABLE, ALLOW_MERGING, shieldFromPrettier(declarations, source.text), "/* eslint-enable */"];
  return [OPENING_MARKER, ...body, CLOSING_MARKER].join("\n");
}

/** The region with the indent before it and the line end after it. */
function linesOf({ text }: Source, { start, end }: Region): Region {
  const lineStart = Math.max(text.lastIndexOf("\n", start), text.lastIndexOf("\r", start)) + 1;
  return { start: lineStart, end: end + /^\r?\n?/.exec(text.slice(end))![0].length };
}
