// The schema of a type that an operator has made at run time, from the schemas of its sources.
import type { JsonLayout } from "../layout.js";
import { keysOfField, type JsonType } from "../types/type.js";
import type { Drafting, JsonSchema } from "./document.js";
import { isOpenApi, objectSchema, schemaWith, unionSchema } from "./keywords.js";
import { describerOf, isOptionalType, linkedSchema, schemaOfLayout } from "./linked.js";

function recordSchema(drafting: Drafting, { entries, fields }: JsonType): JsonSchema {
  const [key, value] = entries!();
  const each = linkedSchema(drafting, value);
  const names = fields!.map(({ name }) => name);
  const properties = Object.fromEntries(names.map((name) => [name, each]));
  if (names.length > 0) return { properties, required: isOptionalType(value) ? [] : names };
  const keys = linkedSchema(drafting, key);
  const propertyNames = isOpenApi(drafting) ? undefined : keys.type === "string" ? keys : undefined;
  return { properties, additionalProperties: each, propertyNames };
}

function sourceSchema(drafting: Drafting, source: JsonType): JsonSchema {
  if (source.entries) return recordSchema(drafting, source);
  return source.Class
    ? schemaOfLayout(drafting, source.layout as JsonLayout)
    : (source.schema?.(drafting) ?? {});
}

function composedSchema(drafting: Drafting, { fields, open, refusesUnknownKeys }: JsonType): JsonSchema {
  const sources = new Map<JsonType, JsonSchema>();
  const schemaFor = (source: JsonType): JsonSchema =>
    sources.get(source) ?? sources.set(source, sourceSchema(drafting, source)).get(source)!;
  const properties = new Map<string, JsonSchema>();
  const required: string[] = [];
  for (const field of fields!) {
    const [key] = keysOfField(field);
    const isPassedOver = field.goes === (drafting.isInput ? "out" : "in");
    if (key === undefined || (isPassedOver && !(drafting.isInput && refusesUnknownKeys))) continue;
    const whole = schemaFor(field.source!);
    const own = isPassedOver ? { readOnly: true } : (whole.properties?.[key] ?? {});
    const schema = field.presence && "default" in own ? schemaWith(own, { default: undefined }) : own;
    const earlier = properties.get(key);
    properties.set(key, earlier ? { allOf: [earlier, schema] } : schema);
    const isRequired = field.presence ? field.presence === "required" : whole.required?.includes(key);
    if (isRequired && !isPassedOver) required.push(key);
  }
  const rests = ((open ?? []) as JsonType[]).map(schemaFor);
  const others = rests.map(({ additionalProperties = {} }) => additionalProperties);
  return objectSchema({
    type: "object",
    properties: Object.fromEntries(properties),
    required,
    additionalProperties: refusesUnknownKeys ? false : others.length > 1 ? { allOf: others } : others[0],
    propertyNames: properties.size === 0 ? rests[0]?.propertyNames : undefined,
  });
}

function notNull(schema: JsonSchema): JsonSchema {
  const anyOf = schema.anyOf?.filter(({ type, enum: values }) => type !== "null" && `${values}` !== "");
  if (anyOf) return anyOf.length === 1 ? anyOf[0]! : unionSchema(anyOf);
  return schemaWith(schema, { nullable: undefined, enum: schema.enum?.filter((value) => value !== null) });
}

function derivedSchema(drafting: Drafting, type: JsonType): JsonSchema {
  const part = (each: JsonType): JsonSchema =>
    describerOf(each) && !each.sides ? linkedSchema(drafting, each) : derivedSchema(drafting, each);
  if (type.sides) {
    const [first, second] = type.sides.map(part);
    return second ? { allOf: [first!, second] } : notNull(first!);
  }
  if (type.holder) return Object.values(composedSchema(drafting, type.holder).properties!)[0] ?? {};
  if (type.members) return type.members()[0] ? unionSchema(type.members().map(part)) : { not: {} };
  return type.fields && !type.readInto ? composedSchema(drafting, type) : linkedSchema(drafting, type);
}

/** Only a file that is compiled with schemas calls this, so a bundle without them has none of this code. */
export function withSchema(type: JsonType): JsonType {
  const isDescribed = (describerOf(type) || type.standard) && !type.sides;
  return isDescribed
    ? type
    : Object.assign({}, type, { schema: (drafting: Drafting) => derivedSchema(drafting, type) });
}
