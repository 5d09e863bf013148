import { dot, list, quote } from "../../expansion/code.js";
import { BY_VARIANT } from "../../expansion/member.js";
import { union } from "../../expansion/type-printer.js";
import { prefixed } from "../../naming/members.js";
import { convention } from "../../options/readers.js";
import { requestOf } from "../../options/requests.js";
import { addDefaultVariant } from "./default-variant.js";
import { defineDerive } from "../derive.js";
import {
  fallbackVariant,
  hasConstants,
  listedVariants,
  variantsOf,
  type DescribedVariant,
} from "./variants.js";
import type { Target } from "../target.js";
import { addConstantStatics, constantLabel } from "./constants.js";
import { addMatch, notAVariant } from "./match.js";

function checkVariants(target: Target): void {
  const byLabel = new Map<string, DescribedVariant>();
  const fallback = fallbackVariant(target.model);
  if (fallback?.model && !requestOf(target.model, "Json")?.isOnClass) {
    target.report(
      fallback.options.at.fallback,
      `\`fallback\` is what \`fromJSON\` gives for an unknown tag, and ${target.model.name} has none. Add @Json to the enum.`,
    );
  }
  for (const variant of variantsOf(target.model)) {
    const { name, label, node, options } = variant;
    const earlier = byLabel.get(label);
    if (earlier)
      target.report(
        node,
        `The variants ${earlier.name} and ${name} are both called "${label}". Give one another name with @Variant({ rename }).`,
      );
    byLabel.set(label, variant);
    const style = (["scalar", "subform"] as const).find((option) => options[option]);
    if (style && !requestOf(target.model, "Builder")?.isOnClass) {
      target.report(
        options.at[style],
        `\`${style}\` shapes a static of @Builder, which ${target.model.name} does not have. Add @Builder to the enum.`,
      );
    }
  }
}

function addVariantName(target: Target): void {
  const variants = variantsOf(target.model);
  const doc = "The name of this variant.";
  target.add({
    name: "variantName",
    doc,
    body: hasConstants(target.model) ? constantLabel(target) : notAVariant(target),
    type: () => `(): ${union(variants.map(({ label }) => quote(label)))}`,
  });
  // The literal type also keeps variants without fields apart, which would otherwise all be the enum's type.
  for (const { label, model } of variants) {
    if (model)
      target.within(model).add({
        name: "variantName",
        doc,
        body: `return ${quote(label)};`,
        type: () => `(): ${quote(label)}`,
      });
  }
}

function addGuard(target: Target, { name, node, model }: DescribedVariant): void {
  const guard = target.describe({
    name: prefixed("is", name),
    renamedBy: BY_VARIANT,
    doc: `Whether this is the variant \`${name}\`.`,
    body: model
      ? `return this instanceof ${target.out.classOf(model)};`
      : `return $$isConstant(this, ${dot(target.self, name)});`,
    type: (types) => `(): ${model ? `this is ${types.seenFromEnum(model).self}` : "boolean"}`,
  });
  target.out.members.push({ ...guard, node });
}

function expand(target: Target): void {
  const { model, out } = target;
  const labels = list(listedVariants(model).map(({ label }) => quote(label)));
  checkVariants(target);
  target.add({
    name: "VARIANTS",
    kind: "get",
    isStatic: true,
    doc: "The names of the variants, in source order.",
    body: `return ${out.cached("Variants", `Object.freeze(${labels})`)};`,
    type: () => `readonly ${labels}`,
  });
  addVariantName(target);
  for (const variant of variantsOf(model)) addGuard(target, variant);
  addMatch(target);
  if (hasConstants(model)) addConstantStatics(target);
  addDefaultVariant(target);
}

export const Enum = defineDerive({
  name: "Enum",
  onClass: { renameAll: convention },
  expand,
  expandEnum: expand,
});
