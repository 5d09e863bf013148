import { basename } from "node:path";
import { encode } from "@jridgewell/sourcemap-codec";
import { takeOrigin } from "../../declarations/index.js";
import { withInlineMap } from "../../plugin/inline-map.js";

const MAP_LINE = /^\/\/# sourceMappingURL=.*\s*/m;

/** Turns the origins that the lines carry into a source map, which "go to definition" follows. */
export function withSourceMap(markedText: string, sidecar: string, source: string): string {
  const lines = markedText.split("\n").map(takeOrigin);
  const mappings = encode(lines.map(({ segments }) => segments));
  const map = { version: 3, file: basename(sidecar), sources: [basename(source)], names: [], mappings };
  return `${withInlineMap(lines.map(({ text }) => text).join("\n"), map)}\n`;
}

export function withoutSourceMap(text: string): string {
  return text.replace(MAP_LINE, "");
}
