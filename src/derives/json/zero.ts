import type { Code } from "../../expansion/code.js";
import { allows, literalsOf, soleMember } from "../../shapes/queries.js";
import type { Shape } from "../../shapes/shape.js";
import { literalCode } from "./tests.js";

const ZEROS: Partial<Record<Shape["kind"], Code>> = {
  string: '""',
  number: "0",
  boolean: "false",
  bigint: "BigInt(0)",
  array: "[]",
  Set: "new Set()",
  Map: "new Map()",
};

/** What `zero` gives a key of a companion, if its type has a zero. */
export function zeroOfShape(shape: Shape): Code | undefined {
  if (allows(shape, "undefined")) return "undefined";
  if (allows(shape, "null")) return "null";
  const literal = literalsOf(shape)?.find((value) => !value);
  if (literal !== undefined) return literalCode(literal);
  const only = soleMember(shape);
  return only?.kind === "object" && only.properties.length === 0 ? "{}" : only && ZEROS[only.kind];
}
