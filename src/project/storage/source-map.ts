import { basename } from "node:path";
import { encode } from "@jridgewell/sourcemap-codec";
import { takeOrigin } from "../../declarations/index.js";

/** Without `charset`, TypeScript 5.9 ignores the map. */
const MAP_COMMENT = "//# sourceMappingURL=data:application/json;charset=utf-8;base64,";

const MAP_LINE = /^\/\/# sourceMappingURL=.*\s*/m;

/** Turns the origins that the lines carry into a source map, which "go to definition" follows. */
export function withSourceMap(markedText: string, sidecar: string, source: string): string {
  const lines = markedText.split("\n").map(takeOrigin);
  const mappings = encode(lines.map(({ segments }) => segments));
  const map = JSON.stringify({
    version: 3,
    file: basename(sidecar),
    sources: [basename(source)],
    names: [],
    mappings,
  });
  return `${lines.map(({ text }) => text).join("\n")}\n${MAP_COMMENT}${Buffer.from(map).toString("base64")}\n`;
}

export function withoutSourceMap(text: string): string {
  return text.replace(MAP_LINE, "");
}
