import type { Convention, DebugOption } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { ClassDerive, OnClass, OnStaticField, TakesOptions } from "./signatures.js";

export interface EnumOptions extends DebugOption {
  /** The convention for the names in `VARIANTS`. The keys of `match` stay as declared. */
  renameAll?: Convention;
}

/**
 * Makes a class an enum, whose variants are its subclasses or its static constants. Generates `VARIANTS`,
 * `variantName()`, an `is…()` for each variant and an exhaustive `match({ … })`. An enum of constants also gets
 * `values()` and `parse(name)`.
 *
 * @example
 * `@Enum abstract class Reply {}`
 *
 * `class Timeout extends Reply {}`
 *
 * `class Text extends Reply { body = "" }`
 * ```ts
 * const show = (reply: Reply) => reply.match({ Timeout: () => "…", Text: (text) => text.body });
 * ```
 */
export const Enum: ClassDerive<EnumOptions> = () => pluginMissing("Enum");

export interface EnumCountOptions extends DebugOption {
  /** Another name for `COUNT`. */
  constName?: string;
}

/**
 * Generates `static COUNT`, the number of variants of an `@Enum`.
 *
 * @example
 * `@Enum @EnumCount class Side { static readonly Left = new Side(); static readonly Right = new Side() }`
 * ```ts
 * Side.COUNT; // 2
 * ```
 */
export const EnumCount: ClassDerive<EnumCountOptions> = () => pluginMissing("EnumCount");

export interface VariantOptions {
  /** Under `@Builder`, the variant's static takes the fields as arguments and returns the variant. */
  scalar?: boolean;
  /** Under `@Builder`, the variant's static returns a builder: for a variant of one parameter, that of its type. */
  subform?: boolean;
  /** Generates `static default()` on the enum, which returns this variant. Only one variant may have it. */
  default?: boolean;
  /** `parse` gives this variant for an unknown name, and `fromJSON` for an unknown tag. Only one variant may have it. */
  fallback?: boolean;
  /** What `VARIANTS` and `variantName()` call this variant. */
  rename?: string;
  /** The convention for this variant's name. It overrides the enum's `renameAll`. */
  case?: Convention;
  /** The variant is not counted or listed, and gets no static. It still needs an arm in `match`. */
  skip?: boolean;
}

/**
 * Sets the options of one variant of an `@Enum`. It goes on a subclass or a static constant.
 *
 * @example
 * `@Enum abstract class Reply {}`
 *
 * `@Variant({ rename: "timed-out" }) class Timeout extends Reply {}`
 * ```ts
 * Reply.VARIANTS; // ["timed-out"]
 * ```
 */
export const Variant: TakesOptions<VariantOptions, OnClass & OnStaticField> & OnStaticField = () =>
  pluginMissing("Variant");
