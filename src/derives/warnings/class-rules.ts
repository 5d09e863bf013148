// Why an option of a class may have no effect. One that merely suits none of the fields is left alone.
import { variantClasses } from "../../read/lineage.js";
import { OPTIONS as BUILDER } from "../builder/options.js";
import { payloadOf } from "../builder/variants/payload.js";
import { hasConstants } from "../enum/variants.js";
import type { Rule, Sighting } from "./rule.js";

/** Whether it shapes the text of `toString()` or `variables()`, and nothing that a subclass inherits. */
function shapesText({ reach, name }: Sighting): boolean {
  return !!reach.prints && name !== "renameAll";
}

const namesNoStatic: Rule = ({ derive, reach, name, target: { model } }) =>
  (derive === "Builder" ? name === "start" : reach.constructs && name === "rename") &&
  model.isAbstract &&
  `${model.name} is abstract, so it has no static to name. Move it to the subclasses.`;

const endsNoBuild: Rule = ({ derive, name, target: { model } }) =>
  derive === "Builder" &&
  name === "end" &&
  model.isAbstract &&
  `${model.name} is abstract, and its subclasses do not inherit the option. Move it to them.`;

const shapesNoBuilder: Rule = ({ derive, name, target }) => {
  const { model } = target;
  if (derive !== "Builder" || !model.variants || name === "standalone") return false;
  const variants = variantClasses(model);
  // The statics that take arguments convert them too.
  if (name === "into" && variants.length > 0) return false;
  if (variants.some((variant) => payloadOf(target.as(BUILDER).from(variant)).hasBuilder)) return false;
  return `no variant of ${model.name} has a builder. Remove it${variants.length > 0 ? ", or add @Builder to a variant" : ""}.`;
};

const namesNoConstant: Rule = (seen) =>
  shapesText(seen) &&
  hasConstants(seen.target.model) &&
  `a constant of ${seen.target.model.name} prints as its declared name. Remove it, or write toString() yourself.`;

const isReplaced: Rule = (seen) =>
  shapesText(seen) &&
  !seen.target.model.variants &&
  seen.target.added.length === 0 &&
  `a written method takes the place of the one from @${seen.derive}. Remove the option, or the method.`;

/** An enum's `case` also goes to its variants, and its `rename` does not. */
const isOutranked: Rule = ({ name, options, target }) => {
  if (name === "renameAll") return !!options.tuple && "`tuple` numbers the fields instead. Keep one.";
  const isRenamed = !target.model.variants && !!target.requestOn(target.model)!.options.rename;
  return name === "case" && isRenamed && "`rename` gives the exact name. Keep one.";
};

export const CLASS_RULES: Rule[] = [
  namesNoStatic,
  endsNoBuild,
  shapesNoBuilder,
  namesNoConstant,
  isReplaced,
  isOutranked,
];
