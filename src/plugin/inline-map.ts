const INLINE_MAP = /\n\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/;

/** As JSON. */
export function inlineMapOf(code: string): string | undefined {
  const encoded = INLINE_MAP.exec(code)?.[1];
  return encoded && Buffer.from(encoded, "base64").toString();
}

/** In place of the one that the code ends in. Without `charset`, TypeScript 5.9 ignores the map. */
export function withInlineMap(code: string, map: object): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code.replace(INLINE_MAP, "")}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${encoded}`;
}
