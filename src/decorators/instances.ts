import type { CommonClassOptions, CommonFieldOptions } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive, OnStaticMethod } from "./signatures.js";

export interface CloneFieldOptions extends CommonFieldOptions {
  /** The clone shares this field's value with its original. */
  shallow?: boolean;
}

export type CloneOptions = CommonClassOptions<CloneFieldOptions>;

/**
 * Generates `clone()`, a deep copy. It copies collections, plain objects, dates, binary data, URLs, regular
 * expressions and objects with a `clone` method, and shares any other object.
 * Cycles and shared references keep their shape.
 *
 * @example
 * `@Clone class Cart { items: string[] = [] }`
 * ```ts
 * cart.clone().items.push("pen"); // leaves cart as it is
 * ```
 */
export const Clone: Derive<CloneOptions, CloneFieldOptions> = () => pluginMissing("Clone");

/**
 * Has generated code call this static method in place of the constructor. Its parameters take the fields of their
 * names, and it must return a new instance.
 *
 * @example
 * `@With class Price { cents: number; @Creator static of(cents: number) { return new Price(cents / 100); } … }`
 * ```ts
 * new Price(2).withCents(500).cents; // 500
 * ```
 */
export const Creator: OnStaticMethod & (() => OnStaticMethod) = () => pluginMissing("Creator");
