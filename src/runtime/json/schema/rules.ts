import type { Drafting, JsonSchema } from "./document.js";
import { isOpenApi, schemaWith } from "./keywords.js";

/** The value of `items` is a list of these again. */
type RuleKeyword = [name: string, value: unknown];

function speaksOf(name: string, { type }: JsonSchema): boolean {
  const subject = /tems$/.test(name)
    ? /array/
    : /Length|pattern|format/.test(name)
      ? /string/
      : /number|integer/;
  return !type || subject.test(type);
}

function withRule(drafting: Drafting, schema: JsonSchema, rule: RuleKeyword): JsonSchema {
  const [name, value] = rule;
  if (schema.anyOf)
    return schemaWith(schema, { anyOf: schema.anyOf.map((each) => withRule(drafting, each, rule)) });
  if (!speaksOf(name, schema)) return schema;
  if (name === "items" && schema.type) {
    const ruled = (part: unknown): unknown =>
      Array.isArray(part)
        ? part.map(ruled)
        : part && ruledSchema(drafting, part as JsonSchema, value as RuleKeyword[]);
    const { items, prefixItems, additionalItems } = schema;
    return schemaWith(schema, {
      items: ruled(items),
      prefixItems: ruled(prefixItems),
      additionalItems: ruled(additionalItems),
    });
  }
  if (name === "integer" && schema.type) return schemaWith(schema, { type: "integer" });
  const keywords =
    name === "items"
      ? { items: ruledSchema(drafting, {}, value as RuleKeyword[]) }
      : name === "integer"
        ? { multipleOf: 1 }
        : name.startsWith("exclusive") && isOpenApi(drafting)
          ? { [name.slice("exclusive".length).toLowerCase()]: value, [name]: true }
          : { [name]: value };
  const isTaken = Object.keys(keywords).some((key) => schema[key] !== undefined);
  const also = Object.assign({ type: schema.nullable ? undefined : schema.type }, keywords);
  return schemaWith(schema, isTaken ? { allOf: (schema.allOf ?? []).concat(also) } : keywords);
}

/** Each rule goes to the members of a union that it speaks of. */
export function ruledSchema(drafting: Drafting, schema: JsonSchema, rules: RuleKeyword[]): JsonSchema {
  return rules.reduce((ruled, rule) => withRule(drafting, ruled, rule), schema);
}
