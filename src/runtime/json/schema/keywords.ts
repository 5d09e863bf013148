// What the three targets spell differently.
import type { Drafting, JsonSchema } from "./document.js";

export function isOpenApi({ target }: Drafting): boolean {
  return target === "openapi-3.0";
}

export function nullSchema(drafting: Drafting): JsonSchema {
  return isOpenApi(drafting) ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
}

/** OpenAPI 3.0 has no type for `null`. */
export function nullableSchema(drafting: Drafting, schema: JsonSchema): JsonSchema {
  if (isOpenApi(drafting) && schema.type && !schema.anyOf && !schema.allOf && !schema.not)
    return Object.assign({}, schema, { nullable: true, enum: schema.enum?.concat(null) });
  return { anyOf: [schema, nullSchema(drafting)] };
}

/** Tools take only a schema that says that it is of an object. */
export function unionSchema(anyOf: JsonSchema[]): JsonSchema {
  const areObjects = anyOf.every(({ type, nullable }) => type === "object" && !nullable);
  return { type: areObjects ? "object" : undefined, anyOf };
}

export function tupleSchema(
  drafting: Drafting,
  items: JsonSchema[],
  required: number,
  rest?: JsonSchema,
): JsonSchema {
  const bounds = {
    type: "array",
    minItems: required || undefined,
    maxItems: rest ? undefined : items.length,
  };
  if (items.length === 0) return Object.assign(bounds, { items: rest ?? {} });
  // OpenAPI 3.0 cannot tell the positions apart.
  if (isOpenApi(drafting)) return Object.assign(bounds, { items: { anyOf: items.concat(rest ?? []) } });
  const isLatest = drafting.target === "draft-2020-12";
  return Object.assign(
    bounds,
    isLatest ? { prefixItems: items, items: rest } : { items, additionalItems: rest },
  );
}

/** The older targets take no notice of what stands beside a `$ref`. */
export function schemaWith(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  return Object.assign({}, schema.$ref ? { allOf: [schema] } : schema, keywords);
}

/** For an object whose required keys are only known now. It leaves out those that have no schema on this way. */
export function objectSchema(schema: JsonSchema): JsonSchema {
  const required = schema.required?.filter((key) => schema.properties![key]);
  schema.required = required?.[0] === undefined ? undefined : Array.from(new Set(required));
  return schema;
}
