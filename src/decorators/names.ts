import type { CommonClassOptions, CommonFieldOptions, Convention } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive } from "./signatures.js";

export interface FieldsOptions extends CommonClassOptions<FieldsFieldOptions> {
  /** The convention for all the listed names. */
  renameAll?: Convention;
  /** Another name for `FIELDS`. */
  constName?: string;
}

export interface FieldsFieldOptions extends CommonFieldOptions {
  /** The name to list for this field. */
  rename?: string;
  /** The convention for this field's name. It overrides `renameAll`. */
  case?: Convention;
}

/**
 * Generates `static FIELDS`, which lists the names of the fields in order.
 *
 * @example
 * `@Fields({ renameAll: "snake_case" }) class Row { id!: number; createdAt!: Date }`
 * ```ts
 * Row.FIELDS; // ["id", "created_at"]
 * ```
 */
export const Fields: Derive<FieldsOptions, FieldsFieldOptions> = () => pluginMissing("Fields");

export interface VariablesOptions extends CommonClassOptions<VariablesFieldOptions> {
  /** On the class: the part of each key before the dot. */
  rename?: string;
  /** On the class: the convention for the part of each key before the dot. */
  case?: Convention;
  /** The convention for the part of each key after the dot. The default is `snake_case`. */
  renameAll?: Convention;
  /** Numbers the fields from 0 instead of naming them. */
  tuple?: boolean;
}

export interface VariablesFieldOptions extends CommonFieldOptions {
  /** On a field: the part of its key after the dot. */
  rename?: string;
  /** On a field: the convention for the part of its key after the dot. It overrides `renameAll`. */
  case?: Convention;
}

/**
 * Generates `variables()`, which yields a key and a text for each field. A `#private` field is included only
 * with `skip: false`.
 *
 * @example
 * `@Variables class Job { maxRetries = 3 }`
 * ```ts
 * [...new Job().variables()]; // [["Job.max_retries", "3"]]
 * ```
 */
export const Variables: Derive<VariablesOptions, VariablesFieldOptions> = () => pluginMissing("Variables");
