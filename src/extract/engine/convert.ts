import type { ValueType } from "../plan.js";
import { isRecord } from "../values.js";
import { FieldFailure, problemAt } from "./failure.js";
import type { Origin } from "./origin.js";
import { literalsScalar, SCALARS } from "./scalars.js";

/** Empty text is absent, unless it is a value of the type. */
export function isAbsent(raw: unknown, type: ValueType, origin: Origin): boolean {
  if (raw !== "") return raw === undefined;
  if (type.kind === "literals") return !type.values.includes("");
  if (type.kind === "unknown") return origin.list !== undefined;
  return type.kind !== "string";
}

function refuse(origin: Origin, complaint: string): never {
  throw new FieldFailure([problemAt(origin, `${origin.label} ${complaint}`)]);
}

function itemsOf(raw: unknown, element: ValueType, origin: Origin): unknown[] {
  if (origin.list === "commas" && typeof raw === "string") {
    const items = raw.split(",").map((item) => item.trim());
    return items.filter((item) => item !== "");
  }
  if (origin.list && raw !== null) {
    return (Array.isArray(raw) ? raw : [raw]).filter((item) => !isAbsent(item, element, origin));
  }
  return Array.isArray(raw) ? raw : refuse(origin, "must be an array");
}

function complaintAbout(raw: unknown, expected: string, origin: Origin): string {
  if (raw === null) return `must be ${expected}, not null`;
  if (Array.isArray(raw) && origin.list) return "must be given only once";
  if (isRecord(raw) && origin.source === "database") return `must be one column that holds ${expected}`;
  return `must be ${expected}`;
}

/** Gives `raw` the annotated type, or fails the field. No message repeats the value. */
export function convert(raw: unknown, type: ValueType, origin: Origin): unknown {
  if (type.kind === "unknown" || (raw === null && type.nullable)) return raw;
  if (type.kind === "array") {
    return itemsOf(raw, type.element, origin).map((item, index) =>
      convert(item, type.element, { ...origin, label: `item ${index} of ${origin.label}` }),
    );
  }
  const scalar = type.kind === "literals" ? literalsScalar(type.values) : SCALARS[type.kind];
  return scalar.convert(raw) ?? refuse(origin, complaintAbout(raw, scalar.expected, origin));
}
