// Part of a class, as for `Partial<User>`, where the second release compiled it or one of its bases. That writer needs
// every field, but that reader takes one at a time. So a field is written by the look of its value, and read back to
// see that this was right.
import { own, tagOf, type Properties } from "../../objects.js";
import { newRun } from "../entries.js";
import { isReleased, type JsonField, type JsonLayout } from "../layout.js";
import { setEntry, toBase64 } from "../values.js";
import { unwritable } from "../writing.js";
import { keysOfField, type JsonKey, type Omitted } from "./type.js";

/** Gives nothing for a field that the class leaves to its base. */
function readAlone(layout: JsonLayout, field: JsonKey, data: unknown): { value: unknown } | "refused" {
  const key = keysOfField(field)[0]!;
  const run = newRun();
  const values: Properties = {};
  layout.read({ [key]: data }, run, 0, values, { has: (name) => name !== field.name });
  return run.findings.some(({ path }) => path[0] === key) ? "refused" : { value: own(values, field.name) };
}

/** That release does not publish whether `null` is a value of a field, so its reader is asked. */
export function readsNull(layout: JsonLayout | undefined, field: JsonKey): boolean {
  if (!layout) return false;
  const read = isReleased(layout) ? readAlone(layout, field, null) : "refused";
  return (read !== "refused" && read.value === null) || readsNull(layout.base, field);
}

/** Only its type tells whether an empty Map is an object or a list of pairs. */
function jsonText(root: unknown, field: string, emptyMap: object): string {
  return JSON.stringify(root, function (this: Properties, key, json: unknown) {
    const value = this[key];
    const tag = tagOf(value);
    if (/^(Number|Date)$/.test(tag) && !Number.isFinite(Number(value)))
      throw unwritable(value, field, "JSON");
    if (tag === "BigInt") return String(value);
    if (tag === "Uint8Array") return toBase64(value as Uint8Array);
    if (tag === "Set") return Array.from(value as Set<unknown>);
    if (tag !== "Map") return json;
    const pairs = Array.from(value as Map<unknown, unknown>);
    if (pairs.length === 0) return emptyMap;
    return pairs.every((pair) => typeof pair[0] === "string") ? Object.fromEntries(pairs) : pairs;
  });
}

function writeByValue(layout: JsonLayout, field: JsonField, value: unknown): unknown {
  const label = `${layout.name}.${field.name}`;
  for (const emptyMap of [{}, []]) {
    const text = jsonText(value, label, emptyMap);
    const read = readAlone(layout, field, JSON.parse(text));
    if (read !== "refused" && read.value === undefined) return undefined;
    // What comes back lacks the keys that the type does not list.
    const readBack = read !== "refused" && jsonText(read.value, label, emptyMap);
    // The options may hold a codec, which is out of reach, or a schema that changes the value.
    if (field.hasOptions && (String(layout.write).includes(".to(") || (readBack && readBack !== text)))
      throw new TypeError(`Cannot write ${label} apart from its class. Compile ${layout.name} again.`);
    if (readBack) return JSON.parse(readBack);
  }
  throw unwritable(value, label, "a value of its type");
}

export function writePart(layout: JsonLayout, object: Properties, omitted: Omitted | undefined): Properties {
  const writeBase = (base: JsonLayout): Properties => writePart(base, object, omitted);
  const has = (name: string): boolean => !!omitted?.has(name);
  if (!isReleased(layout)) return layout.write(object, layout.base ? { has, writeBase } : omitted);
  try {
    return layout.write(object);
  } catch {
    // It lacks a field, or has a bad one, which is found again below.
  }
  const json = layout.base ? writeBase(layout.base) : {};
  for (const field of layout.fields) {
    const [key] = keysOfField(field);
    const value = own(object, field.name);
    if (key === undefined || value === undefined || has(field.name)) continue;
    const written = writeByValue(layout, field, value);
    if (written !== undefined) setEntry(json, key, written);
  }
  return json;
}
