// The types that TypeScript itself declares.
import type * as t from "@babel/types";
import { recordShape } from "./objects.js";
import { applied, filtered, nonNullable, partial, required, selection } from "./operators.js";
import { alternatives } from "./queries.js";
import { beyondBasics, placeOf, type Reading } from "./reading.js";
import { lazy, SIMPLE, Unsupported, type Shape } from "./shape.js";

const OPERATORS: Partial<Record<string, (...operands: Shape[]) => Shape>> = {
  Partial: partial,
  Required: required,
  NonNullable: nonNullable,
  Pick: (whole, keys) => selection("Pick", whole, keys),
  Omit: (whole, keys) => selection("Omit", whole, keys),
  Exclude: (whole, by) => filtered("Exclude", whole, by),
  Extract: (whole, by) => filtered("Extract", whole, by),
};

export function globalShape(name: string, typeArguments: t.TSType[], reading: Reading): Shape {
  const part = (index: number): Shape => {
    const node = typeArguments[index];
    if (!node) throw new Unsupported(`its ${name} does not say what it holds`);
    return reading.read(node, reading);
  };
  const place = placeOf(typeArguments[0], reading);
  const kind = name.replace(/^Readonly(?=Array|Set|Map)/, "");
  if (kind === "Date" || kind === "URL" || kind === "Uint8Array") return SIMPLE[kind];
  if (kind === "Array" || kind === "Set") return { kind: kind === "Set" ? kind : "array", item: part(0) };
  if (kind === "Map") return { kind, key: part(0), value: part(1) };
  if (kind === "Record")
    return lazy(() => applied([part(0)], (key) => recordShape(key, part(1), reading)), place);
  if (kind === "Readonly") return part(0);
  const operator = Object.hasOwn(OPERATORS, kind) ? OPERATORS[kind] : undefined;
  if (!operator) throw new Unsupported(`${name} has no JSON form that this file shows`);
  return lazy(() => {
    const operands = Array.from({ length: operator.length }, (_, index) => part(index));
    const isOfObjects = alternatives(operands[0]!).every(
      (each) => each.kind === "object" || each === SIMPLE.empty,
    );
    if (kind !== "Partial" || !isOfObjects) beyondBasics(reading);
    return applied(operands, operator);
  }, place);
}
