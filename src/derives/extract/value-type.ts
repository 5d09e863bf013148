import { list, quote, record, type Code } from "../../expansion/code.js";
import type { Literal } from "../../read/literals.js";
import { globalName, type Type } from "../../read/types.js";

const NAMED: Record<string, string> = { Date: "date", URL: "url" };

function literal(value: Literal): Code {
  return typeof value === "bigint" ? `BigInt(${quote(String(value))})` : JSON.stringify(value);
}

export function scalarKind(type: Type): string | undefined {
  if ("values" in type && type.values) return "literals";
  return ["string", "number", "bigint", "boolean"].includes(type.kind)
    ? type.kind
    : NAMED[globalName(type) ?? ""];
}

/** The `ValueType` of the run time's plan. */
export function valueType(type: Type): Code {
  const isArray = type.kind === "array";
  return record({
    kind: quote(isArray ? "array" : (scalarKind(type) ?? "unknown")),
    values: "values" in type && type.values && list(type.values.map(literal)),
    element: isArray && (type.parts[0] ? valueType(type.parts[0]) : record({ kind: quote("unknown") })),
    nullable: type.nullable,
  });
}

export function canBeMadeFromText(type: Type): boolean {
  if (type.kind === "array")
    return type.parts.every((part) => part.kind !== "array" && canBeMadeFromText(part));
  return type.kind === "any" || scalarKind(type) !== undefined;
}
