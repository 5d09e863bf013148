// `A & B` and `extends`, where a side comes from another file.
import { mismatch } from "../run.js";
import { unwritable } from "../writing.js";
import { membersOf } from "./members.js";
import { takesNull } from "./nulls.js";
import { narrower, objectType } from "./object.js";
import { fieldsFor, openSources } from "./operators.js";
import { keysOfField, type JsonKey, type JsonType, type JsonUse } from "./type.js";
import { anyOfTypes } from "./union.js";

function withoutNull(type: JsonType): JsonType[] {
  if (!takesNull(type) && !type.optional) return [type];
  if (type.literals?.length === 0) return [];
  const { expected } = type;
  const changes: Partial<JsonType> = {
    sides: [type],
    nullable: false,
    optional: false,
    read: (data, run, depth) => (data == null ? mismatch(run, data, "a value") : type.read(data, run, depth)),
    write(value, field, key) {
      if (value == null) throw unwritable(value, field, expected);
      return type.write(value, field, key);
    },
  };
  return [Object.assign({}, type, changes)];
}

function joinedObjects(a: JsonType, b: JsonType, overrides: boolean, use: JsonUse): JsonType {
  const operator = overrides ? "`extends`" : "An intersection";
  const earlier = fieldsFor(operator, a);
  const later = fieldsFor(operator, b);
  const all = earlier.concat(later);
  for (const field of later) {
    const key = keysOfField(field)[0];
    const other = earlier.find((each) => (each.name === field.name) !== (keysOfField(each)[0] === key));
    if (other && key !== undefined) {
      throw new TypeError(
        `${operator} has "${field.name}" under the key "${key}", and ${a.expected} has "${other.name}" under "${keysOfField(other)[0] ?? "none"}". Make them agree with \`rename\`.`,
      );
    }
  }
  // A namesake keeps the place of the first.
  const namesakes = (field: JsonKey): JsonKey[] => later.filter(({ name }) => name === field.name);
  const replaced = (field: JsonKey): JsonKey[] => (namesakes(field).length > 0 ? namesakes(field) : [field]);
  const fields = overrides ? Array.from(new Set(all.flatMap(replaced))) : all;
  return objectType(fields, openSources(a).concat(openSources(b)), [a, b], use);
}

function bothTypes(a: JsonType, b: JsonType): JsonType {
  const literals = a.literals?.filter((value) => b.literals?.includes(value) ?? true) ?? b.literals;
  return {
    expected: (a.literals && !b.literals ? a : b).expected,
    sides: [a, b],
    kind: a.kind ?? b.kind,
    literals,
    isText: a.isText || b.isText,
    nullable: takesNull(a) && takesNull(b),
    optional: a.optional && b.optional,
    read(data, run, depth) {
      const mark = run.count;
      const value = b.read(data, run, depth);
      return run.count === mark ? narrower(value, a.read(data, run, depth), data) : undefined;
    },
    write: (value, field, key) => narrower(b.write(value, field, key), a.write(value, field, key), value),
  };
}

export function joinedType(left: JsonType, right: JsonType, overrides: boolean, use: JsonUse): JsonType {
  const lefts = membersOf(left);
  const rights = membersOf(right);
  const pair = (a: JsonType, b: JsonType): JsonType[] => {
    if (b.isAnything || a.isAnything) {
      const [wide, narrow] = b.isAnything ? [b, a] : [a, b];
      return wide.nullable ? [narrow] : withoutNull(narrow);
    }
    if (!a.fields && !b.fields) return a.kind && b.kind && a.kind !== b.kind ? [] : [bothTypes(a, b)];
    const [other, side] = a.fields ? [b, rights] : [a, lefts];
    if (other.fields || !other.kind || other.kind === "object") return [joinedObjects(a, b, overrides, use)];
    // An object type beside a primitive is a brand.
    return side.some(({ fields }) => fields) ? [] : withoutNull(other);
  };
  return anyOfTypes(lefts.flatMap((a) => rights.flatMap((b) => pair(a, b))));
}
