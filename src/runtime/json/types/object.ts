// An object type that is made of the fields of others. Each field is read and written by the code of its source.
import { isObject, isPlain, own, type Properties } from "../../objects.js";
import type { JsonLayout } from "../layout.js";
import { readLevel } from "../nested.js";
import { mismatch, refuseUnknownKeys, type Reader, type Run } from "../run.js";
import { isRecord, setEntry } from "../values.js";
import { enterJson, leaveJson, unwritable } from "../writing.js";
import { fieldTakesNull } from "./nulls.js";
import { writePart } from "./released.js";
import { keysOfField, type JsonKey, type JsonType, type JsonUse, type Omitted } from "./type.js";

/** The fields that one source serves. */
interface Share {
  source: JsonType;
  fields: JsonKey[];
  omitted: Omitted | undefined;
  /** Those that an operator has made optional or required, which the source knows nothing of. */
  watched: JsonKey[];
  /** Whether it may put its values straight into the result. */
  isDirect: boolean;
}

function shareOf(source: JsonType, all: JsonKey[], isOpen: boolean): Share {
  const fields = all.filter((field) => field.source === source);
  const chosen = new Set(fields.map(({ name }) => name));
  // An index signature leaves to the others what they declare.
  const names = (source.fields ?? []).map(({ name }) => name).concat(isOpen ? all.flatMap(keysOfField) : []);
  const left = new Set(names.filter((name) => !chosen.has(name)));
  const omitted =
    source.open && !isOpen ? { has: (name: string) => !chosen.has(name) } : left.size ? left : undefined;
  const isShared = all.some((field) => field.source !== source && chosen.has(field.name));
  return {
    source,
    fields,
    omitted,
    watched: fields.filter(({ presence }) => presence),
    isDirect: !source.Class && !isShared,
  };
}

function omittedWith({ omitted }: Share, absent: JsonKey[]): Omitted | undefined {
  if (absent.length === 0) return omitted;
  return { has: (name) => absent.some((field) => field.name === name) || !!omitted?.has(name) };
}

/**
 * Both sides of `A & B` have converted `original`. This takes the result that differs from it, such as the `Date` of
 * `unknown & Date`. Two objects give the keys of both.
 */
export function narrower(a: unknown, b: unknown, original: unknown): unknown {
  if (a === undefined || a === original) return b === undefined ? a : b;
  if (b === original || !isObject(a) || !isObject(b)) return a;
  const inner = (key: string | number): unknown => (isObject(original) ? original[key] : undefined);
  if (Array.isArray(a) && Array.isArray(b))
    return a.map((item, index) => narrower(item, b[index], inner(index)));
  if (!isPlain(a) || !isPlain(b)) return isPlain(a) || b instanceof a.constructor ? b : a;
  for (const key of Object.keys(b)) setEntry(a, key, narrower(own(a, key), b[key], inner(key)));
  return a;
}

function readShare(
  share: Share,
  data: Properties,
  run: Run,
  depth: number,
  result: Properties,
  use: JsonUse,
): void {
  const absent = share.watched.filter((field) => {
    const keys = keysOfField(field);
    const given = keys.map((key) => own(data, key)).find((value) => value !== undefined);
    const isRequired = field.presence === "required" && field.goes !== "out";
    const isNull = given === null && (field.optional || !isRequired) && !fieldTakesNull(field);
    if (given !== undefined && !isNull) return false;
    if (isRequired || (isNull && (use.refusesNull || share.source.layout?.refusesNull)))
      mismatch(run, given, "a value", keys.slice(0, 1));
    return true;
  });
  const values = share.isDirect ? result : {};
  share.source.readInto!(data, run, depth, values, omittedWith(share, absent));
  if (share.isDirect) return;
  const read = share.fields.filter((field) => !absent.includes(field));
  for (const name of share.source.Class ? read.map((field) => field.name) : Object.keys(values)) {
    const key = read.find((field) => field.name === name)?.keys?.[0] ?? name;
    const value = narrower(own(result, name), own(values, name), own(data, key));
    if (value !== undefined) setEntry(result, name, value);
  }
}

function writeShare(share: Share, value: Properties, field: string, json: Properties): void {
  const isUnset = (each: JsonKey): boolean =>
    value[each.name] === undefined || (value[each.name] === null && !fieldTakesNull(each));
  const absent = share.watched.filter(isUnset);
  const lacking = absent.find(({ presence, goes }) => presence === "required" && goes !== "in");
  if (lacking) throw unwritable(value[lacking.name], `${field}.${lacking.name}`, "a value");
  const { layout, writeSome } = share.source;
  const omitted = omittedWith(share, absent);
  const written = layout
    ? writePart(layout as JsonLayout, value, omitted)
    : writeSome!(value, field, omitted);
  for (const key of Object.keys(written)) {
    const name = share.fields.find((each) => keysOfField(each)[0] === key)?.name;
    if (written[key] !== undefined && (name !== undefined || !share.source.Class))
      setEntry(json, key, narrower(own(json, key), written[key], value[name ?? key]));
  }
}

/** `open` has the sources whose index signatures count, and `wholes` the types that it comes from. */
export function objectType(fields: JsonKey[], open: JsonType[], wholes: JsonType[], use: JsonUse): JsonType {
  const sources = Array.from(new Set(fields.map(({ source }) => source!).concat(open)));
  const shares = sources.map((source) => shareOf(source, fields, open.includes(source)));
  const said = use.isOwn
    ? use.isStrict
    : wholes.filter((each) => each.isStrict !== undefined).pop()?.isStrict;
  const known = open.length === 0 && (said ?? use.isStrict) ? fields.flatMap(keysOfField) : undefined;
  const expected = "an object";
  const read: Reader = (data, run, depth) => {
    if (!isRecord(data)) return mismatch(run, data, expected);
    const result: Properties = {};
    for (const share of shares) {
      if (share.isDirect && share.watched.length === 0)
        share.source.readInto!(data, run, depth, result, share.omitted);
      else readShare(share, data, run, depth, result, use);
    }
    if (known) refuseUnknownKeys(run, data, known);
    return result;
  };
  return {
    expected,
    kind: "object",
    fields,
    open: open.length > 0 ? open : undefined,
    isStrict: said,
    refusesUnknownKeys: !!known,
    read: (data, run, depth) => readLevel(read, data, run, depth + 1),
    write(value, field) {
      if (!isRecord(value)) throw unwritable(value, field, expected);
      const visit = enterJson(value, read, field);
      try {
        const json: Properties = {};
        for (const share of shares) writeShare(share, value, field, json);
        return json;
      } finally {
        leaveJson(visit);
      }
    },
  };
}
