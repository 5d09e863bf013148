// The fields that `@Fields`, `@ToString` and `@Variables` list, as subclasses in other files get them.
import type { Properties } from "../objects.js";
import { published } from "../published.js";

export type Print = (instance: Properties) => string;

/** The key alone stands for a field that subclasses must leave out too. The shape is published. */
export type Row = [key: string, label?: string, print?: Print];

/** In generated code, a bare key stands for a row whose label is its key. */
export type ShortRow = Row | string;

export function fullRows(rows: ShortRow[]): Row[] {
  return rows.map((row) => (typeof row === "string" ? [row, row] : row));
}

export function isListed(row: Row): boolean {
  return row.length > 1;
}

/** The rows of a base, then the class's own. `restored` has the keys that `skip: false` brings back. */
export function mergeRows(inherited: Row[], added: ShortRow[], restored: string[] = []): Row[] {
  const rows = inherited.filter((row) => isListed(row) || !restored.includes(row[0]));
  for (const row of fullRows(added)) {
    const name = row[0];
    const index = name[0] === "#" ? -1 : rows.findIndex((other) => other[0] === name);
    const earlier = rows[index];
    if (!earlier) rows.push(row);
    else if (!isListed(row) || !isListed(earlier)) rows[index] = [name];
    else if (row[2] || row[1] !== name) rows[index] = [name, row[1], row[2] || earlier[2]];
  }
  return rows;
}

export function inheritRows(Base: unknown, name: string, added: ShortRow[], restored?: string[]): Row[] {
  return mergeRows(published<Row[]>(Base, name) || [], added, restored);
}

export function labelsOf(rows: Row[]): string[] {
  return rows.filter(isListed).map((row) => row[1]!);
}
