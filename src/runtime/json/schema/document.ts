// A JSON Schema as a whole, and the references within it.
import type { Properties } from "../../objects.js";

/** An entry that is `undefined` is left out in the end. */
export type JsonSchema = Properties & {
  type?: string;
  anyOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema | undefined>;
  required?: string[];
  enum?: unknown[];
};

/** One schema in the making. Files of different releases share it, so it may only gain optional entries. */
export interface Drafting {
  /** Whether it describes what `fromJSON` takes, or else what `toJSON` writes. */
  isInput: boolean;
  target: string;
  /** The key of the root under which `definitions` will stand. */
  shelf: string;
  definitions: Record<string, JsonSchema>;
  known: Map<Describe, { schema?: JsonSchema; name?: string }>;
}

export type Describe = (drafting: Drafting) => JsonSchema;

type Definitions = Drafting["definitions"];

/** `Pick` and `Omit` describe a whole type first, and what they leave out must not stay in the document. */
function referencedBy(schema: JsonSchema, all: Definitions, found: Definitions): Definitions {
  for (const rest of JSON.stringify(schema).split('"$ref":"#/').slice(1)) {
    const name = rest.split(/["/]/, 2)[1]!;
    if (all[name] && !found[name]) referencedBy((found[name] = all[name]), all, found);
  }
  return found;
}

/** The `jsonSchema` of a Standard JSON Schema. */
export function jsonSchemas(describe: Describe): object {
  const way =
    (isInput: boolean) =>
    ({ target } = {} as { target: string }): unknown => {
      const isLatest = target === "draft-2020-12";
      if (!isLatest && target !== "draft-07" && target !== "openapi-3.0")
        throw new TypeError(`Unknown target ${target}. Use draft-2020-12, draft-07 or openapi-3.0.`);
      const shelf = isLatest ? "$defs" : "definitions";
      const drafting: Drafting = { isInput, target, shelf, definitions: {}, known: new Map() };
      const schema = describe(drafting);
      const definitions = referencedBy(schema, drafting.definitions, {});
      const root = Object.assign({}, schema, Object.keys(definitions)[0] && { [shelf]: definitions });
      return JSON.parse(JSON.stringify(root));
    };
  return { input: way(true), output: way(false) };
}

/** Takes a name under `definitions` that no other type has. */
export function reserveName({ definitions }: Drafting, wish: string): string {
  let name = wish.replace(/[^\w.]|^_/g, "-");
  while (name in definitions) name += "_";
  definitions[name] = {};
  return name;
}

/** Written out again and again, a few nested types would grow without bound. */
const MAX_REPEATED_SCHEMA = 20000;

/** The schema itself, which can stand in any document. A recursive type goes by `$ref`. */
export function schemaOf(drafting: Drafting, describe: Describe, name: string): JsonSchema {
  let known = drafting.known.get(describe);
  if (!known) {
    drafting.known.set(describe, (known = {}));
    known.schema = describe(drafting);
  } else if (!known.schema || JSON.stringify(known.schema).length > MAX_REPEATED_SCHEMA)
    known.name ??= reserveName(drafting, name);
  if (!known.name) return known.schema!;
  drafting.definitions[known.name] = known.schema ?? {};
  return { $ref: `#/${drafting.shelf}/${known.name}` };
}
