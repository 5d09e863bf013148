import type {
  CommonClassOptions,
  CommonFieldOptions,
  DefaultOption,
  FallbackOptions,
  IntoOption,
} from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive } from "./signatures.js";

interface ConstructorOptions<FieldOptions> extends CommonClassOptions<FieldOptions> {
  /** The name of the generated static method. */
  rename?: string;
}

export type NewOptions = ConstructorOptions<NewFieldOptions>;

export interface NewFieldOptions extends CommonFieldOptions, FallbackOptions, IntoOption {
  /** Gives the field a parameter even though it has a default. */
  arg?: boolean;
}

/**
 * Generates `static new(…)`, which takes the fields that have no default, in order.
 * On an `@Enum`, generates one such static for each variant: `newCircle(…)`.
 *
 * @example
 * `@New class Task { title!: string; done = false }`
 * ```ts
 * Task.new("Write docs");
 * ```
 */
export const New: Derive<NewOptions, NewFieldOptions> = () => pluginMissing("New");

export type AllArgsConstructorOptions = ConstructorOptions<AllArgsConstructorFieldOptions>;

export interface AllArgsConstructorFieldOptions extends CommonFieldOptions, IntoOption {}

/**
 * Generates `static withAllArgs(…)`, which takes all the fields in order, with or without a default.
 *
 * @example
 * `@AllArgsConstructor class Task { title!: string; done = false }`
 * ```ts
 * Task.withAllArgs("Write docs", true);
 * ```
 */
export const AllArgsConstructor: Derive<AllArgsConstructorOptions, AllArgsConstructorFieldOptions> = () =>
  pluginMissing("AllArgsConstructor");

export type NoArgsConstructorOptions = ConstructorOptions<NoArgsConstructorFieldOptions>;

export interface NoArgsConstructorFieldOptions extends CommonFieldOptions, DefaultOption {}

/**
 * Generates `static withNoArgs()`. A field without a default gets the zero of its type.
 *
 * @example
 * `@NoArgsConstructor class Tally { count!: number; step = 5 }`
 * ```ts
 * Tally.withNoArgs(); // count is 0, step is 5
 * ```
 */
export const NoArgsConstructor: Derive<NoArgsConstructorOptions, NoArgsConstructorFieldOptions> = () =>
  pluginMissing("NoArgsConstructor");

export type MakeOptions = ConstructorOptions<MakeFieldOptions>;

export interface MakeFieldOptions extends CommonFieldOptions, DefaultOption {}

/**
 * Generates `static make(…)`, which takes no argument (defaults and zeros), one for each field or, if the
 * fields have the same type, one for all of them.
 *
 * @example
 * `@Make class Size { w!: number; h!: number }`
 * ```ts
 * Size.make(); // 0 by 0
 * Size.make(4); // 4 by 4
 * Size.make(4, 3);
 * ```
 */
export const Make: Derive<MakeOptions, MakeFieldOptions> = () => pluginMissing("Make");

/**
 * Generates `static from(…)` and `into()` for a class that wraps a value, a pair or an array.
 * A value also gets `valueOf()`. A pair gets `asTuple()`, an array `asArray()` and `length`; both can be iterated.
 * `from` takes what `into()` gives, unless the parts of a pair may be arrays themselves.
 *
 * @example
 * `@Newtype class Meters { value!: number }`
 * ```ts
 * Meters.from(5).into(); // 5
 * ```
 */
export const Newtype: Derive<CommonClassOptions, CommonFieldOptions> = () => pluginMissing("Newtype");
