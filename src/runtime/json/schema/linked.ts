// The schema of what another file, or another library, describes.
import type { Properties } from "../../objects.js";
import { published } from "../../published.js";
import type { JsonLayout } from "../layout.js";
import { keysOfField, type JsonType } from "../types/type.js";
import {
  jsonSchemas,
  reserveName,
  schemaOf,
  type Describe,
  type Drafting,
  type JsonSchema,
} from "./document.js";
import { objectSchema, schemaWith } from "./keywords.js";

type Convert = (options: { target: string }) => JsonSchema;

/** What a Standard JSON Schema gives, if it is one and can. Its references are moved along with it. */
export function foreignSchema(drafting: Drafting, standard: unknown, fallback: JsonSchema = {}): JsonSchema {
  const ways = (standard as { "~standard": { jsonSchema?: Record<string, Convert> } })["~standard"]
    .jsonSchema;
  let text: string;
  try {
    text = JSON.stringify(ways?.[drafting.isInput ? "input" : "output"]!({ target: drafting.target }) ?? {});
  } catch {
    return fallback;
  }
  const name = text.includes('"$ref":"#') && reserveName(drafting, "Schema");
  const at = `#/${drafting.shelf}/${name}`;
  const schema = JSON.parse(text.split('"$ref":"#').join(`"$ref":"${at}`)) as JsonSchema;
  schema.$schema = undefined;
  if (name) drafting.definitions[name] = schema;
  return name ? { $ref: at } : schema;
}

/** A subclass without `@Json` inherits the static, and has other JSON. */
export function describerOf({ schema, Class, layout }: JsonType): Describe | undefined {
  if (schema || !Class) return schema;
  const owners = ["json", "jsonEnum"].map((name) => published<Properties>(Class, name)?.owner);
  if (layout?.generic && !layout.isByHand && !layout.hasOwnWriter) return layout.schema;
  return owners.includes(Class) ? (Class as { $jsonSchema?: Describe }).$jsonSchema : undefined;
}

/** The root of a document is never a reference. */
export function linkedSchema(drafting: Drafting, type: JsonType, isRoot?: boolean): JsonSchema {
  const describe = describerOf(type);
  if (describe) return isRoot ? describe(drafting) : schemaOf(drafting, describe, type.name ?? type.expected);
  const { standard, literals } = type;
  if (standard) return foreignSchema(drafting, standard);
  if (!literals) return {};
  const kind = typeof literals[0];
  return { type: literals.every((each) => typeof each === kind) ? kind : undefined, enum: literals };
}

/** Whether the key may be absent all the same, since the type of another file has `undefined`. */
export function isOptionalType(type: JsonType): boolean {
  return type.members ? type.members().some(isOptionalType) : !!type.optional;
}

/** A class that was compiled without schemas still tells its keys. */
export function schemaOfLayout(drafting: Drafting, layout: JsonLayout): JsonSchema {
  const keys = layout.fields.flatMap((field) => keysOfField(field).slice(0, 1)).concat(layout.tag ?? []);
  return layout.schema?.(drafting) ?? { properties: Object.fromEntries(keys.map((key) => [key, {}])) };
}

/** `own` has the fields that the class's file knows. */
export function inheritedSchema(drafting: Drafting, layout: JsonLayout, own: JsonSchema): JsonSchema {
  const { base, dropped, fields, isStrict } = layout;
  const inherited = base ? schemaOfLayout(drafting, base) : {};
  const passedOver = fields.filter(({ goes }) => isStrict && drafting.isInput && goes === "out");
  const properties = Object.fromEntries(
    passedOver
      .map((field): [string, JsonSchema | undefined] => [keysOfField(field)[0]!, { readOnly: true }])
      .concat(
        Object.entries(inherited.properties ?? {}).filter(([key, each]) => each && !dropped.includes(key)),
      )
      .concat(Object.entries(own.properties!).filter(([, each]) => each)),
  );
  const required = (inherited.required ?? [])
    .filter((key) => !dropped.includes(key))
    .concat(own.required ?? []);
  return objectSchema(
    schemaWith(own, { properties, required, additionalProperties: isStrict ? false : undefined }),
  );
}

/** An enum gives this variant for any tag but those of the others. */
export function fallbackSchema(variant: JsonSchema, tag: string, others: string[]): JsonSchema {
  const anyOther = { type: "string", not: others.length > 0 ? { enum: others } : undefined };
  const properties = Object.assign({}, variant.properties, { [tag]: anyOther });
  return schemaWith(variant, { properties, additionalProperties: undefined });
}

export function companionSchemas(type: () => JsonType): object {
  return jsonSchemas((drafting) => linkedSchema(drafting, type(), true));
}

/** The type as its companion describes it. */
export function describedAs(
  type: JsonType,
  name: string,
  refine?: (drafting: Drafting, schema: JsonSchema) => JsonSchema,
): JsonType {
  const schema: Describe = (drafting) => refine!(drafting, linkedSchema(drafting, type, true));
  return Object.assign({}, type, { name }, refine && { schema });
}
