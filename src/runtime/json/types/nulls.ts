// Whether `null` is a value of a type, or only stands for an absent key.
import { newRun } from "../entries.js";
import type { JsonKey, JsonType } from "./type.js";

export function takesNull(type: JsonType): boolean {
  if (type.members) return type.members().some(takesNull);
  if (type.nullable === undefined && type.writesAll === "asItIs") {
    // A schema can only be asked.
    const run = newRun();
    type.read(null, run, 0);
    type.nullable = run.count === 0;
  }
  return !!type.nullable;
}

export function fieldTakesNull({ nullable, links }: JsonKey): boolean {
  return nullable || !!links?.().some(takesNull);
}

export function isTextType(type: JsonType): boolean {
  return (type.isText ??= !!type.members?.().every(isTextType));
}
