import type { BuilderFieldOptions, BuilderOptions, BuilderStepOptions } from "./builder-options.js";
import { pluginMissing } from "./plugin-missing.js";
import type {
  AnyClass,
  OnClass,
  OnClassOrField,
  OnField,
  OnStaticMethod,
  OptionsOrClass,
  Verdict,
} from "./signatures.js";

type Configured<Used> = OnClassOrField<Used, BuilderOptions, BuilderFieldOptions> &
  OnStaticMethod<Verdict<Used, BuilderStepOptions, "a static method">>;

/** A `Derive` with a third place: static methods. */
export interface BuilderDecorator extends OnField, OnStaticMethod {
  <Given>(
    options: OptionsOrClass<Given, BuilderOptions & BuilderFieldOptions>,
    context?: { kind: "class" },
  ): Given extends AnyClass ? void : Configured<keyof Given & keyof (BuilderOptions & BuilderFieldOptions)>;
  (): OnClass & OnField & OnStaticMethod;
}

/**
 * Generates `static builder()` and `toBuilder()`. The builder has a setter for each field, `build()`, which
 * compiles only once the required fields are set, and `tryBuild()`, which reports a failure without throwing.
 *
 * On a static method that takes the builder first, adds that method to the builder as a step of your own.
 * On an `@Enum`, generates a static for each variant.
 *
 * @example
 * `@Builder class Mail { to!: string; @Builder({ each: "attach" }) files!: string[] }`
 * ```ts
 * Mail.builder().to("ann").attach("a.pdf").build();
 * ```
 */
export const Builder: BuilderDecorator = () => pluginMissing("Builder");
