import type { Properties } from "../objects.js";
import { isListed, type Row } from "./rows.js";

export function variableText(value: unknown): string {
  return value === undefined || value === null ? "" : String(value);
}

export function variablePairs(instance: Properties, name: string, rows: Row[], isTuple: boolean): string[][] {
  const listed = rows.filter(isListed);
  if (listed.length === 0) return [[name, name]];
  return listed.map((row, index) => [
    name + "." + (isTuple ? index : row[1]),
    row[2] ? row[2](instance) : variableText(instance[row[0]]),
  ]);
}
