import type { Change } from "./change.js";
import { CLOSING_MARKER, OPENING_MARKER, type Region } from "./find-region.js";
import {
  ESLINT_DISABLE,
  isSameText,
  lineEndOf,
  shieldFromPrettier,
  splitLines,
  withLineEnds,
} from "./format.js";
import type { Source } from "./source.js";

/** This rule also blames the user's class, which is out of the reach of `eslint-disable`. */
const ALLOW_MERGING = "/* eslint @typescript-eslint/no-unsafe-declaration-merging: off */";

/** Replaces the region where it stands, or appends one. */
export function planRegion(source: Source, region: Region | undefined, declarations: string): Change[] {
  const text = renderRegion(source, declarations);
  if (region && isSameText(source.text.slice(region.start, region.end), text)) return [];

  const lineEnd = lineEndOf(source.text);
  const lines = Buffer.from(withLineEnds(`${text}\n`, lineEnd)).toString("latin1");
  if (!region) return [edit(source, source.bytes.toString("latin1") + lineEnd + lines)];
  const [above, below] = bytesAround(source, region);
  return [edit(source, above + lines + below)];
}

/** Takes away exactly what `planRegion` added. */
export function planRegionRemoval(source: Source, region: Region): Change[] {
  const [above, below] = bytesAround(source, region);
  const separator = below === "" ? /(?:\r\n?|\n)$/ : /(?<=\n)\r?\n$/;
  return [edit(source, above.replace(separator, "") + below)];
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

/**
 * The lines above and below the region, as latin1, which maps each byte to one character and back.
 * Offsets differ between the text and the bytes, but line numbers agree.
 */
function bytesAround({ bytes, text }: Source, region: Region): [string, string] {
  const lineIndexAt = (offset: number): number => splitLines(text.slice(0, offset + 1)).length - 1;
  const lines = splitLines(bytes.toString("latin1"));
  const byteOrderMark = /^\xEF\xBB\xBF/.exec(lines[0] ?? "")?.[0] ?? "";
  const above = lines.slice(0, lineIndexAt(region.start)).join("") || byteOrderMark;
  return [above, lines.slice(lineIndexAt(region.end - 1) + 1).join("")];
}

function edit({ filename, bytes }: Source, latin1: string): Change {
  return { filename, before: bytes, after: Buffer.from(latin1, "latin1"), isSource: true };
}
