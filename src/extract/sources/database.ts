import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";
import { andThen, isObject } from "../values.js";

type Rows = readonly unknown[] | { readonly rows: readonly unknown[] };

function isColumnList(value: unknown): boolean {
  const [first] = Array.isArray(value) ? value : [];
  return isObject(first) && typeof first.name === "string" && typeof first.columnType === "number";
}

/** mysql2 gives `[rows, columns]`. For a procedure or several statements, each is a list by statement. */
function withoutColumns(result: unknown[]): unknown {
  const [rows, columns] = result;
  // A statement without rows gives a summary, and no columns.
  if (result.length === 2 && columns === undefined && isObject(rows) && "affectedRows" in rows) return [rows];
  if (result.length !== 2 || !Array.isArray(rows) || !Array.isArray(columns)) return result;
  if (isColumnList(columns)) return rows;
  const sets = rows.filter((_, index) => isColumnList(columns[index]));
  if (sets.length > 1)
    throw new Refusal(500, "the SQL gave several sets of rows; return one from fromDatabase");
  return sets[0] ?? result;
}

function rowsOf(result: unknown): unknown {
  const rows = Array.isArray(result) ? withoutColumns(result) : isObject(result) && result.rows;
  if (Array.isArray(rows)) return rows;
  throw new Refusal(500, "the function given to fromDatabase must return an array of rows, or { rows }");
}

/** Serves `database`. `query` gets the field's SQL as written, and the values to bind beside it. */
export function fromDatabase(query: (sql: string, params: unknown[]) => Rows | PromiseLike<Rows>): Source {
  return {
    supports: ({ kind }) => kind === "database",
    get: ({ key, params = [] }) => andThen(query(String(key), params), rowsOf),
  };
}
