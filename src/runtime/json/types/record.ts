// `Record<Key, Value>`, where the keys come from another file.
import { isPlain, own, type Properties } from "../../objects.js";
import { addFinding, isFull, locate, mismatch, type JsonPath, type Run } from "../run.js";
import { setEntry } from "../values.js";
import { literalsOf, membersOf } from "./members.js";
import { takesNull } from "./nulls.js";
import { objectType } from "./object.js";
import type { JsonKey, JsonType, JsonUse, Omitted } from "./type.js";

/** The key of a number is its text. */
export function checkKey(type: JsonType, key: string, run: Run, depth: number, path: JsonPath): void {
  const { count, findings } = run;
  const kept = findings.length;
  let message: string | undefined;
  const spellings = String(Number(key)) === key ? [key, Number(key)] : [key];
  const isTaken = spellings.some((spelling) => {
    type.read(spelling, run, depth);
    const fits = run.count === count;
    message ??= findings[kept]?.message;
    run.count = count;
    findings.length = kept;
    return fits;
  });
  if (isTaken) return;
  // Text of the right kind has broken a rule.
  if (message && type.isText && !type.literals)
    addFinding(run, { path, message: `Bad key: ${message}`, about: key });
  else mismatch(run, key, `${type.expected} as the key`, path);
}

export function recordType(keyType: JsonType, valueType: () => JsonType, use: JsonUse): JsonType {
  const names = literalsOf([keyType])?.map(String);
  const keysOf = (object: Properties, omitted: Omitted | undefined): string[] =>
    (names ?? Object.keys(object)).filter((key) => !omitted?.has(key));
  const isUnset = (value: unknown): boolean =>
    value == null &&
    membersOf(valueType()).some(({ optional }) => optional) &&
    (value === undefined || !takesNull(valueType()));
  const source = {
    expected: "an object",
    entries: () => [keyType, valueType()],
    open: names ? undefined : true,
    readInto(data: Properties, run: Run, depth: number, values: Properties, omitted?: Omitted) {
      if (!names && !isPlain(data)) return mismatch(run, data, "an object");
      const start = run.count;
      for (const key of keysOf(data, omitted)) {
        if (!names) checkKey(keyType, key, run, depth, [key]);
        const mark = run.count;
        const value = valueType().read(own(data, key), run, depth);
        if (run.count !== mark) locate(run, mark, [key]);
        if (run.count !== start && isFull(run)) break;
        if (value !== undefined) setEntry(values, key, value);
      }
    },
    writeSome(value: Properties, field: string, omitted?: Omitted) {
      const json: Properties = {};
      for (const key of keysOf(value, omitted))
        if (!isUnset(own(value, key))) setEntry(json, key, valueType().write(own(value, key), field, key));
      return json;
    },
  } as JsonType;
  source.fields = Array.from(new Set(names), (name): JsonKey => ({
    name,
    source,
    links: () => [valueType()],
  }));
  return objectType(source.fields, names ? [] : [source], [], use);
}
