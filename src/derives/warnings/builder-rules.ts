// Why an option of a field may have no effect under `@Builder`, whose variants do not all have a builder.
import { OPTIONS } from "../builder/options.js";
import { payloadOf } from "../builder/variants/payload.js";
import { asVariant } from "../enum/variants.js";
import type { FieldRule } from "./rule.js";

/** A static that takes its variant's fields as arguments heeds all the others. */
const ABOUT_THE_SETTER = ["rename", "private", "setter", "subform"];

export const hasNoBuilder: FieldRule = ({ derive, name, target }) => {
  const { model } = target;
  if (derive !== "Builder") return false;
  if (model.variants) return `no variant of ${model.name} is built with this field. Remove it.`;
  const variant = asVariant(model);
  if (!variant || payloadOf(target.as(OPTIONS)).hasBuilder) return false;
  const { skip, subform } = variant.options;
  if (skip) return `${model.name} is a skipped variant, and has no builder. Add @Builder to ${model.name}.`;
  if (!ABOUT_THE_SETTER.includes(name) || (name === "subform" && subform)) return false;
  const fix = name === "subform" ? "@Variant({ subform: true }) or @Builder" : "@Builder";
  return `${model.name} is made from arguments, and has no builder with setters. Add ${fix} to ${model.name}.`;
};

export const hasNoFunction: FieldRule = ({ derive, name, target }) => {
  const { model } = target;
  if (derive !== "Builder" || name !== "arg" || target.requestOn(model)?.options.standalone) return false;
  const isListed = model.variantOf && !asVariant(model)!.options.skip;
  if (isListed && target.as(OPTIONS).options.standalone) return false;
  const home = isListed ? model.variantOf! : model;
  return `${model.name} has no standalone function. Add \`standalone: true\` to the @Builder of ${home.name}.`;
};
