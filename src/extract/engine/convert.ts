import type { ValueType } from "../plan.js";
import { isRecord } from "../values.js";
import { FieldFailure, problemAt } from "./failure.js";
import { joinSegments, splitList } from "./lists.js";
import type { Origin } from "./origin.js";
import { literalsScalar, SCALARS, type Scalar } from "./scalars.js";

/** Gives `raw` the annotated type, or fails the field. No message repeats the value. */
export type Converter = (raw: unknown, origin: Origin) => unknown;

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
    return splitList(raw, origin) ?? refuse(origin, "must be a JSON array, or a list without brackets: a,b");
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

function scalarConverter({ convert, expected }: Scalar): Converter {
  return (given, origin) => {
    const raw = joinSegments(given, origin);
    return convert(raw, origin) ?? refuse(origin, complaintAbout(raw, expected(raw, origin), origin));
  };
}

function arrayConverter(element: ValueType): Converter {
  const convertItem = converterFor(element);
  return (raw, origin) =>
    itemsOf(raw, element, origin).map((item, index) => {
      try {
        return convertItem(item, origin);
      } catch (error) {
        // Named only now: a label for every item would cost more than its conversion.
        if (!(error instanceof FieldFailure)) throw error;
        const message = error.problems[0]!.message.replace(/^(item \d+ of )*/, `$&item ${index} of `);
        throw new FieldFailure([problemAt(origin, message)]);
      }
    });
}

export function converterFor(type: ValueType): Converter {
  if (type.kind === "unknown") return (raw) => raw;
  const convert =
    type.kind === "array"
      ? arrayConverter(type.element)
      : scalarConverter(type.kind === "literals" ? literalsScalar(type.values) : SCALARS[type.kind]);
  return type.nullable ? (raw, origin) => (raw === null ? raw : convert(raw, origin)) : convert;
}
