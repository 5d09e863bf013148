// The function that `standalone` gives a variant.
import { dot, lines, when } from "../../../expansion/code.js";
import type { Member } from "../../../expansion/member.js";
import type { DescribedVariant, Factory } from "../../enum/variants.js";
import { readBlueprint } from "../blueprint.js";
import type { BuilderTarget } from "../options.js";
import { outerName, takingArgs } from "../standalone.js";
import { payloadOf } from "./payload.js";

/** Without arguments, or with a callback, the function does what the static does. With others it takes the `arg` fields. */
export function variantFunction(
  target: BuilderTarget,
  { model, options, name }: DescribedVariant,
  member: Member,
): Factory {
  const callStatic = `return ${dot(outerName(target), member.name)}(...arguments);`;
  const asStatic = { body: callStatic, type: member.type };
  const variant = model && target.from(model);
  const payload = variant && payloadOf(variant);
  const args = payload?.taken.filter((position) => position.options.arg) ?? [];
  if (!variant || !payload || args.length === 0) return asStatic;
  if (!payload.isStruct || options.scalar) {
    if (args.length < payload.taken.length)
      model.file.problems.warn(
        args[0]!.options.at.arg!,
        `\`arg\` has no effect: the function of ${name} takes all its fields as arguments. Remove it.`,
      );
    return asStatic;
  }
  if (args.length === 1 && args[0]!.field.type.kind === "function")
    model.file.problems.warn(
      args[0]!.options.at.arg!,
      `The function of ${name} takes a lone function for a callback that fills the builder, and not for "${args[0]!.field.name}". Remove \`arg\`, or put it on a second field.`,
    );
  const { parameters = [], body, type } = takingArgs(readBlueprint(variant), variant.self);
  const isStaticForm = `arguments.length === 0 || (arguments.length === 1 && typeof ${parameters[0]} === "function")`;
  return {
    parameters,
    body: lines(when(isStaticForm, callStatic), body),
    type: (types) => [member.type!(types), type!(types.of(model))].flat(),
  };
}
