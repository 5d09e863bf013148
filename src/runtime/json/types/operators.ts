// `Partial`, `Pick` and their kin, where an operand comes from another file. Each only chooses among fields.
import type { Properties } from "../../objects.js";
import type { JsonLayout } from "../layout.js";
import { setEntry } from "../values.js";
import { literalsOf, membersOf, publicFields, tagsOf } from "./members.js";
import { fieldTakesNull } from "./nulls.js";
import { objectType } from "./object.js";
import { readsNull } from "./released.js";
import { keysOfField, type JsonKey, type JsonType, type JsonUse } from "./type.js";
import { anyOfTypes } from "./union.js";

export function fieldsFor(operator: string, type: JsonType): JsonKey[] {
  const withNull = (field: JsonKey): JsonKey =>
    readsNull(type.layout as JsonLayout | undefined, field)
      ? Object.assign(field, { nullable: true })
      : field;
  if (type.fields) return publicFields(type).map(withNull);
  throw new TypeError(
    `${operator} needs the keys of ${type.expected}, which is no object type with a companion, and no @Json class.`,
  );
}

export function openSources(type: JsonType): JsonType[] {
  return type.open === true ? [type] : (type.open ?? []);
}

export function presenceType(whole: JsonType, presence: "optional" | "required", use: JsonUse): JsonType {
  const operator = presence === "optional" ? "Partial" : "Required";
  const change = (field: JsonKey): JsonKey =>
    presence === "optional" || field.optional || field.presence ? Object.assign(field, { presence }) : field;
  return anyOfTypes(
    membersOf(whole).map((type) =>
      type.kind === "scalar" || type.isAnything
        ? type
        : objectType(fieldsFor(operator, type).map(change), openSources(type), [type], use),
    ),
  );
}

function namesIn(operator: string, keys: JsonType): string[] {
  const names = literalsOf([keys]);
  if (!names) throw new TypeError(`The keys of ${operator} must be literals, and not ${keys.expected}.`);
  return names.map(String);
}

function notInJson(operator: string, type: JsonType, name: string): TypeError {
  return new TypeError(`${operator} names "${name}", which is not in the JSON of ${type.expected}.`);
}

function fieldsNamed(operator: string, type: JsonType, name: string): JsonKey[] {
  const found = fieldsFor(operator, type).filter((field) => field.name === name);
  if (found.length === 0) throw notInJson(operator, type, name);
  return found;
}

export function pickType(whole: JsonType, keys: JsonType, use: JsonUse): JsonType {
  const names = Array.from(new Set(namesIn("Pick", keys)));
  const picked = (type: JsonType): JsonKey[] => names.flatMap((name) => fieldsNamed("Pick", type, name));
  return anyOfTypes(membersOf(whole).map((type) => objectType(picked(type), [], [type], use)));
}

/** Of a union, as in tsc, only the keys that all members have are left. */
export function omitType(whole: JsonType, keys: JsonType, use: JsonUse): JsonType {
  const names = namesIn("Omit", keys);
  const members = membersOf(whole);
  const isLeft = ({ name }: JsonKey): boolean =>
    !names.includes(name) &&
    members.every(({ fields, open }) => open || fields?.some((each) => each.name === name));
  return anyOfTypes(
    members.map((type) => objectType(fieldsFor("Omit", type).filter(isLeft), openSources(type), [type], use)),
  );
}

/** The value is read and written as the only field of an object. */
function fieldType(whole: JsonType, name: string, use: JsonUse): JsonType {
  const fields = fieldsNamed("An indexed access", whole, name);
  const field = fields[fields.length - 1]!;
  const holder = objectType(fields, [], [], { refusesNull: use.refusesNull });
  const [key] = keysOfField(field);
  if (key === undefined) throw notInJson("An indexed access", whole, name);
  const holding = (at: string, value: unknown): object => {
    const object = {};
    setEntry(object, at, value);
    return object;
  };
  const read: JsonType["read"] = (data, run, depth) => {
    const mark = run.count;
    const values = holder.read(holding(key, data), run, depth - 1) as Properties | undefined;
    for (const finding of run.findings.slice(mark)) finding.path = finding.path.slice(1);
    return values?.[name];
  };
  const write: JsonType["write"] = (value, at) => (holder.write(holding(name, value), at) as Properties)[key];
  const literals = tagsOf(field);
  return {
    expected: `the "${name}" of ${whole.expected}`,
    holder,
    literals,
    kind: literals && "scalar",
    isText: literals?.every((value) => typeof value === "string"),
    nullable: fieldTakesNull(field),
    optional: field.presence ? field.presence === "optional" : field.optional,
    read: field.reader ?? read,
    write: field.writer ?? write,
  };
}

export function indexType(whole: JsonType, keys: JsonType, use: JsonUse): JsonType {
  const names = namesIn("An indexed access", keys);
  return anyOfTypes(membersOf(whole).flatMap((type) => names.map((name) => fieldType(type, name, use))));
}
