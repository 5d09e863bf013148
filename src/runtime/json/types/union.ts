import type { Reader } from "../run.js";
import { membersOf } from "./members.js";
import { eitherOf, type JsonType } from "./type.js";
import { unionReader } from "./union-reader.js";
import { unionWriter } from "./union-writer.js";

/** The members are looked into on first use, since one of them may hold the union. */
export function unionType(members: () => JsonType[], expected: string): JsonType {
  const all = (): JsonType[] => members().flatMap(membersOf);
  let read: Reader | undefined;
  let write: JsonType["write"] | undefined;
  const union: JsonType = {
    expected,
    members,
    read: (data, run, depth) => (union.read = read ??= unionReader(all(), expected))(data, run, depth),
    write: (value, field, key) => (union.write = write ??= unionWriter(all(), expected))(value, field, key),
  };
  return union;
}

export function anyOfTypes(types: JsonType[]): JsonType {
  return types.length === 1
    ? types[0]!
    : unionType(() => types, eitherOf(types.map((type) => type.expected)));
}
