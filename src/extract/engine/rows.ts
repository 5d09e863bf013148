import type { ValueType } from "../plan.js";
import { hasTag, isObject } from "../values.js";

function fromRow(row: unknown, type: ValueType): unknown {
  if (type.kind === "unknown" || !isObject(row) || hasTag(row, "Date")) return row;
  const columns = Object.values(row);
  // A wider row stays whole, for a transform to use or the conversion to refuse.
  return columns.length === 1 ? columns[0] : row;
}

/** An array takes every row, any other type the first; of a row, a primitive takes the only column. */
export function fromRows(rows: unknown, type: ValueType): unknown {
  if (!Array.isArray(rows)) return rows;
  return type.kind === "array" ? rows.map((row) => fromRow(row, type.element)) : fromRow(rows[0], type);
}
