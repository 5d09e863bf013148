// What unions and operators need to know of a type.
import { published } from "../../published.js";
import type { JsonEnum, JsonLayout } from "../layout.js";
import { variantTypes } from "../variants.js";
import { keysOfField, TAG_FIELD, type JsonKey, type JsonLiteral, type JsonType } from "./type.js";

/** With the fields of its layout. A plain object gets no default, since no constructor runs. */
function outlinedClass(type: JsonType): JsonType[] {
  const ofEnum = published<JsonEnum>(type.Class, "jsonEnum");
  if (ofEnum && ofEnum.owner === type.Class)
    return ofEnum.variants && !ofEnum.fallback ? variantTypes(ofEnum, {}).flatMap(membersOf) : [type];
  const layout = (type.layout as JsonLayout | undefined) ?? published<JsonLayout>(type.Class, "json");
  if (!layout || layout.owner !== type.Class) return [type];
  const fields = layout.fields.map((field): JsonKey => {
    const presence = field.optional || field.goes === "out" ? "optional" : field.isDefaulted && "required";
    return Object.assign({}, field, presence && { presence });
  });
  if (layout.label !== undefined) fields.push({ name: TAG_FIELD, keys: [layout.tag!], tags: [layout.label] });
  const parts: Partial<JsonType> = {
    layout,
    fields,
    // Only this release says whether a class is read by hand.
    kind: layout.isByHand === false ? "object" : undefined,
    isStrict: layout.isStrict,
    readInto(data, run, depth, values, omitted) {
      for (const base of layout.bases ?? []) {
        const has = (name: string): boolean => !!(omitted?.has(name) || base.omitted?.has(name));
        base.layout.read(data, run, depth, values, { has });
      }
      layout.read(data, run, depth, values, omitted);
    },
  };
  return [Object.assign({}, type, parts)];
}

/** The members of a union, however it is nested, or else the type itself. */
export function membersOf(type: JsonType): JsonType[] {
  if (type.members) return type.members().flatMap(membersOf);
  return type.Class && !type.fields ? outlinedClass(type) : [type];
}

/** The fields that a plain object of this type has. */
export function publicFields(type: JsonType): JsonKey[] {
  const isHidden = (field: JsonKey): boolean =>
    !!type.Class &&
    (field.name === TAG_FIELD || "get" in field || "isPrivate" in field || keysOfField(field).length === 0);
  return type
    .fields!.filter((field) => !isHidden(field))
    .map((field) => Object.assign({ source: type }, field));
}

export function literalsOf(types: JsonType[]): JsonLiteral[] | undefined {
  const members = types.flatMap(membersOf);
  return members.every(({ literals }) => literals) ? members.flatMap(({ literals }) => literals!) : undefined;
}

export function tagsOf(field: JsonKey): JsonLiteral[] | undefined {
  const linked = field.tags && literalsOf(field.links?.() ?? []);
  return linked && field.tags!.concat(linked);
}
