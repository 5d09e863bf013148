import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";
import { andThen, isObject } from "../values.js";

type Rows = readonly unknown[] | { readonly rows: readonly unknown[] };

function rowsOf(result: unknown): unknown {
  const rows = isObject(result) && !Array.isArray(result) ? result.rows : result;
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
