/** Up to this many of a kind are all shown. */
const MOST_OF_A_KIND = 10;
const FIRST_FEW = 5;

/** A position, a quoted name, the end of a long list, or a word that is no plain prose: a class, a member, a path. */
const PARTICULARS =
  /^.*?:\d+:\d+: |"[^"]*"(?: and \d+ more)?|(?<![\w@`])[a-z]*(?:[A-Z\d_$#]|[./\\]\w|\(\))[^\s,]*|[\s,]/g;

function kindOf(warning: string): string {
  return warning.replace(PARTICULARS, "");
}

/** In order. Of a kind that floods the terminal, only the first few and a count. */
export function condense(warnings: string[]): string[] {
  const sorted = warnings.toSorted();
  const counts = new Map<string, number>();
  for (const kind of sorted.map(kindOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const seen = new Map<string, number>();
  return sorted.flatMap((warning) => {
    const kind = kindOf(warning);
    const length = counts.get(kind)!;
    const place = seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind)!;
    if (length <= MOST_OF_A_KIND || place < FIRST_FEW) return warning;
    const count = `${length - FIRST_FEW} more like the last. "babel-derive types --all-warnings" lists them.`;
    return place === FIRST_FEW ? [warning, count] : [];
  });
}
