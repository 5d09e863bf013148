import { OPTIONS } from "../builder/options.js";
import { factorySignature, positionalBody, positionsOf } from "../construction/positional.js";
import type { Target } from "../target.js";
import { addVariantFactory, variantsOf } from "./variants.js";

/** `default()` needs no `@Builder` on the enum, but heeds its defaults. */
export function addDefaultVariant(target: Target): void {
  const [variant, second] = variantsOf(target.model).filter(({ options }) => options.default);
  if (second)
    target.report(
      second.options.at.default,
      `${variant!.name} is already the default variant. Keep \`default\` on one.`,
    );
  if (variant?.options.skip)
    target.report(
      variant.options.at.default,
      `\`skip\` takes ${variant.name} out of the statics, \`default()\` too. Keep one.`,
    );
  if (!variant) return;
  addVariantFactory(target, variant, "default", (model) => {
    const ofVariant = target.as(OPTIONS).from(model);
    return {
      body: positionalBody(ofVariant, positionsOf(ofVariant), [], true),
      type: (types) => factorySignature(types, ""),
    };
  });
}
