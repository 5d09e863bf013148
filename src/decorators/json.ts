import type { StandardSchema } from "../extract/standard-schema.js";
import type {
  CommonClassOptions,
  CommonFieldOptions,
  Convention,
  FallbackOptions,
  Untyped,
} from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive } from "./signatures.js";

export interface JsonOptions extends CommonClassOptions<JsonFieldOptions> {
  /** The convention for the keys, such as `"snake_case"`. */
  renameAll?: Convention;
  /** What `fromJSON` does with a key that no field has. The default is `"ignore"`. */
  unknownKeys?: "ignore" | "refuse";
  /** On an `@Enum`, the key that names the variant. The default is `"type"`. */
  tag?: string;
}

export interface JsonCodec {
  /** Makes the field's value from JSON data that nothing has checked. Throw to refuse it. */
  from(data: Untyped): unknown;
  /** Makes JSON data from the field's value. Annotate its result: that is the field's type in `Class.Json`. */
  to(value: Untyped): unknown;
}

export interface JsonFieldOptions extends CommonFieldOptions, FallbackOptions {
  /** The field's exact key. */
  rename?: string;
  /** The convention for this field's key. */
  case?: Convention;
  /** Other keys that `fromJSON` accepts for the field. They are never written. */
  alias?: readonly string[];
  /** Converts the field both ways, in place of what its annotation says. */
  codec?: JsonCodec;
  /** Checks the converted value with a Standard Schema (zod, valibot). The field gets the schema's output. */
  schema?: StandardSchema;
}

/**
 * Generates `toJSON()`, `static fromJSON(data)` and `tryFromJSON(data)`, which check the data against the fields'
 * annotations, and the type `Class.Json`. The class becomes a Standard Schema.
 *
 * @example
 * `@Json({ renameAll: "snake_case" }) class User { userId!: number; joined!: Date }`
 * ```ts
 * User.fromJSON({ user_id: 1, joined: "2024-01-02" }).joined.getTime();
 * ```
 */
export const Json: Derive<JsonOptions, JsonFieldOptions> = () => pluginMissing("Json");
