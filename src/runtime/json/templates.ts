function fitsHole(text: string, hole: string): boolean {
  if (hole === "bigint") return /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
  return hole === "string" || (text !== "" && Number.isFinite(Number(text)));
}

/** As tsc matches a template literal type: a hole ends where the next text first stands. So it never goes back. */
export function matchesTemplate(value: unknown, texts: string[], holes: string[]): boolean {
  const first = texts[0]!;
  const last = texts[holes.length]!;
  if (typeof value !== "string" || value.length < first.length + last.length) return false;
  if (!value.startsWith(first) || !value.endsWith(last)) return false;
  const inner = value.slice(first.length, value.length - last.length);
  let start = 0;
  return holes.every((hole, index) => {
    if (index === holes.length - 1) return fitsHole(inner.slice(start), hole);
    const text = texts[index + 1]!;
    const end = text ? inner.indexOf(text, start) : start < inner.length ? start + 1 : -1;
    const fits = end >= 0 && fitsHole(inner.slice(start, end), hole);
    start = end + text.length;
    return fits;
  });
}
