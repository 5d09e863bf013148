/** What `JSON.parse` may give. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

export interface JsonIssue {
  /** In the JSON's own keys. */
  path: (string | number)[];
  message: string;
}

type JsonSchemaOf = (options: {
  readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {});
}) => Record<string, unknown>;

/** What `Json.of<Type, Wire>()` expands to. `Wire` is the type of the JSON. */
export interface Companion<Type, Wire = JsonValue> {
  /** Checks parsed JSON and makes a value of it. Throws an error with `issues`. */
  fromJSON(data: unknown): Type;
  /** Like `fromJSON`, and returns what went wrong instead of throwing it. */
  tryFromJSON(
    data: unknown,
  ): { ok: true; value: Type } | { ok: false; error: Error & { issues: JsonIssue[] } };
  /** The value as plain JSON data. */
  toJSON(value: Type): Wire;
  /** Makes the companion a Standard Schema, and a Standard JSON Schema. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (data: unknown) => { value: Type; issues?: undefined } | { issues: JsonIssue[] };
    readonly jsonSchema: { readonly input: JsonSchemaOf; readonly output: JsonSchemaOf };
    readonly types?: { readonly input: Wire; readonly output: Type };
  };
}
