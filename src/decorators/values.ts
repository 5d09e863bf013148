import type { CommonClassOptions, CommonFieldOptions, Convention, Untyped } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive } from "./signatures.js";

export interface EqualsAndHashCodeFieldOptions extends CommonFieldOptions {
  /** Gives the key that is compared and hashed in the value's place. */
  by?: (value: Untyped) => unknown;
}

/**
 * Generates `equals(other)`, which compares two instances of the class by the content of their fields, and a
 * `hashCode()` that agrees with it.
 *
 * @example
 * `@EqualsAndHashCode class Post { tags = ["news"] }`
 * ```ts
 * new Post().equals(new Post()); // true
 * ```
 */
export const EqualsAndHashCode: Derive<
  CommonClassOptions<EqualsAndHashCodeFieldOptions>,
  EqualsAndHashCodeFieldOptions
> = () => pluginMissing("EqualsAndHashCode");

export interface OrdFieldOptions extends CommonFieldOptions {
  /** Reverses the order of this field. */
  desc?: boolean;
  /** Gives the key that is compared in the value's place. */
  by?: (value: Untyped) => unknown;
  /** Orders two values, or their keys, as for `sort`. It is never given `undefined` or `null`. */
  compare?: (a: Untyped, b: Untyped) => number;
}

/**
 * Generates `compareTo(other)` and `static compare(a, b)`, which order instances field by field and give -1, 0 or 1.
 *
 * @example
 * `@Ord class Version { constructor(readonly major: number, readonly minor: number) {} }`
 * ```ts
 * [new Version(2, 0), new Version(1, 9)].sort(Version.compare); // 1.9, 2.0
 * ```
 */
export const Ord: Derive<CommonClassOptions<OrdFieldOptions>, OrdFieldOptions> = () => pluginMissing("Ord");

export interface ToStringOptions extends CommonClassOptions<ToStringFieldOptions> {
  /** On the class: the text to print in place of its name. */
  rename?: string;
  /** On the class: the convention to print its name in. */
  case?: Convention;
  /** The convention for the labels of all fields. */
  renameAll?: Convention;
}

export interface ToStringFieldOptions extends CommonFieldOptions {
  /** On a field: its label. */
  rename?: string;
  /** On a field: the convention for its label. */
  case?: Convention;
  /** Shows the label, and `***` for the value. Node.js's `console.log` hides it too. */
  redact?: boolean;
}

/**
 * Generates a `toString()` that shows the class's name and its fields. A `#private` field is shown only with
 * `skip: false`.
 *
 * @example
 * `@ToString class Login { user = "ann"; @ToString({ redact: true }) password = "secret" }`
 * ```ts
 * String(new Login()); // Login { user: "ann", password: *** }
 * ```
 */
export const ToString: Derive<ToStringOptions, ToStringFieldOptions> = () => pluginMissing("ToString");

/**
 * Stands for `@Getter`, `@AllArgsConstructor`, `@EqualsAndHashCode` and `@ToString` together. To give one of
 * them options, write it as well.
 *
 * @example
 * `@Value class Money { amount!: number; currency!: string }`
 * ```ts
 * Money.withAllArgs(5, "EUR").equals(Money.withAllArgs(5, "EUR")); // true
 * ```
 */
export const Value: Derive<CommonClassOptions, CommonFieldOptions> = () => pluginMissing("Value");
