import type { StandardSchema } from "../runtime/standard-schema.js";
import type {
  CommonClassOptions,
  CommonFieldOptions,
  Convention,
  DebugOption,
  FallbackOptions,
  Untyped,
} from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Rules } from "./check.js";
import type { Companion, JsonValue } from "./companion.js";
import type { AnyClass, OnClass, OnClassOrField, OnField, OptionsOrClass } from "./signatures.js";

interface SharedOptions {
  /** The convention for the keys, such as `"snake_case"`. */
  renameAll?: Convention;
  /** What `fromJSON` does with a key that no field has. The default is `"ignore"`. */
  unknownKeys?: "ignore" | "refuse";
  /** Whether `null` stands for an absent key, or is an issue wherever the type lacks it. The default is `"absent"`. */
  nulls?: "absent" | "refuse";
  /** Codecs by the name of a type, as in `{ Big: { from, to } }`. Each serves that type wherever it stands. */
  codecs?: Record<string, JsonCodec>;
  /** Puts doc comments into the JSON Schema as `description`, and so into the bundle. */
  describe?: boolean;
}

export interface JsonOptions extends SharedOptions, CommonClassOptions<JsonFieldOptions> {
  /** On an `@Enum`, the key that names the variant. The default is `"type"`. */
  tag?: string;
}

export interface JsonCodec {
  /** Makes the field's value from JSON data that nothing has checked. Throw to refuse it. */
  from(data: Untyped): unknown;
  /** Makes JSON data from the field's value. Annotate its result: that is the field's type in `Class.Json`. */
  to(value: Untyped): unknown;
  /** The JSON Schema of that data. Without it, the schema allows any value. */
  jsonSchema?: Record<string, unknown>;
}

export interface JsonFieldOptions extends CommonFieldOptions, FallbackOptions {
  /** The field's exact key. */
  rename?: string;
  /** The convention for this field's key. */
  case?: Convention;
  /** Other keys that `fromJSON` accepts for the field. They are never written. */
  alias?: readonly string[];
  /** The field is written, and passed over on the way in. It needs a default, or is optional. */
  readOnly?: boolean;
  /** The field is read, and never written. */
  writeOnly?: boolean;
  /** Converts the field both ways, in place of what its annotation says. */
  codec?: JsonCodec;
  /** Checks the converted value with a Standard Schema (zod, valibot). The field gets the schema's output. */
  schema?: StandardSchema;
}

/** The keys of any member of a union. */
type KeyOf<Type> = Type extends unknown ? keyof Type & string : never;

export interface JsonKeyOptions extends Omit<JsonFieldOptions, "debug"> {
  /** The rules that the key's value must keep. */
  check?: Rules;
}

export interface JsonTypeOptions<Type> extends SharedOptions, DebugOption {
  /** Limits the JSON to these keys. */
  only?: readonly KeyOf<Type>[];
  /** Options for the type's own keys, as in `{ password: { writeOnly: true } }`. */
  fields?: { [Key in KeyOf<Type>]?: JsonKeyOptions };
  /** The rules that a value of the type must keep. */
  check?: Rules;
}

export type JsonGetterOptions = Pick<JsonFieldOptions, "rename" | "case" | "codec">;

// The first signature serves standard decorators; the second, experimental ones.
interface OnGetter {
  (getter: unknown, context: { kind: "getter"; static: false }): void;
  <Value>(prototype: object, key: string, descriptor: TypedPropertyDescriptor<Value> & NoMethod<Value>): void;
}

type NoMethod<Value> = [Value] extends [(...values: never) => unknown] ? never : unknown;

type Options = JsonOptions & JsonFieldOptions;

interface JsonDerive extends OnField, OnGetter {
  <Given>(
    options: OptionsOrClass<Given, Options>,
    context?: { kind: "class" },
  ): Given extends AnyClass
    ? void
    : OnClassOrField<keyof Given & keyof Options, JsonOptions, JsonFieldOptions> &
        (keyof Given & keyof Options extends keyof JsonGetterOptions ? OnGetter : unknown);
  (): OnClass & OnField & OnGetter;
  /**
   * Expands to the companion of a type that is no class: its `fromJSON`, `tryFromJSON` and `toJSON`. Give it the
   * type's name, and `@Json` reads that type with it in any file.
   *
   * @example
   * ```ts
   * export interface Address { city: string; since: Date }
   * export const Address = Json.of<Address>();
   * ```
   */
  of<Type, Wire = JsonValue>(options?: JsonTypeOptions<Type>): Companion<Type, Wire>;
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
export const Json: JsonDerive = /* @__PURE__ */ Object.assign(() => pluginMissing("Json"), {
  of: () => pluginMissing("Json.of"),
});
