import { prefixed } from "../../naming/members.js";
import { callback, flag, text } from "../../options/readers.js";
import type { ClassModel } from "../../read/model.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { DEFAULT_OPTIONS, hasDefaultOption } from "../construction/defaults.js";
import {
  factorySignature,
  factoryStatic,
  isConstructible,
  parameterList,
  positionalBody,
  positionsOf,
  type Position,
} from "../construction/positional.js";
import { addVariantFactory, listedVariants, type Factory } from "../enum/variants.js";

const OPTIONS = {
  onClass: { rename: text },
  onField: { ...DEFAULT_OPTIONS, into: callback, arg: flag },
};

type NewTarget = TargetOf<typeof OPTIONS>;

type NewPosition = Position<{ arg?: boolean }>;

function isAskedFor({ options, isSkipped, isDefaulted, field, slot }: NewPosition): boolean {
  if (isSkipped) return false;
  const isByName =
    field.origin === "forwarded" || (slot.default === "lastResort" && !hasDefaultOption(options));
  return !!options.arg || !isDefaulted || isByName;
}

/** The constructor's callers may give it, like `y` of `{ x, y = 0 }`, so those of `new` may too. */
function isOffered({ options, isSkipped, slot: { feed } }: NewPosition): boolean {
  return !!feed && !feed.isNamed && !feed.parameter.isOptional && !isSkipped && !hasDefaultOption(options);
}

function factory(target: NewTarget): Factory {
  const all = positionsOf(target);
  const taken = [...new Set([...all.filter(isAskedFor), ...all.filter(isOffered)])];
  for (const { field, options } of all.filter((each) => each.options.into && !taken.includes(each))) {
    target.report(
      options.at.into,
      `"${field.name}" is not a parameter of ${target.label}, so \`into\` has nothing to convert. Add \`arg: true\`.`,
    );
  }
  return {
    parameters: taken.map(({ name }) => name),
    body: positionalBody(target, all, taken),
    type: (types) => factorySignature(types, parameterList(types, taken, true)),
  };
}

function expandEnum(target: NewTarget): void {
  const { model, options } = target;
  if (options.rename)
    target.report(
      options.at.rename,
      "On an @Enum, @New names its statics after the variants. Remove `rename`.",
    );
  if (model.variants!.length === 0) {
    target.report(
      undefined,
      `@New has nothing to construct: ${model.name} has no variants. Add a subclass or a constant, or remove @New.`,
    );
  }
  for (const variant of listedVariants(model)) {
    addVariantFactory(target, variant, prefixed("new", variant.name), (variantClass: ClassModel) =>
      factory(target.from(variantClass)),
    );
  }
}

export const New = defineDerive({
  name: "New",
  ...OPTIONS,
  coversAnyBase: true,
  expandEnum,
  expand(target) {
    if (!isConstructible(target)) return;
    target.add({
      ...factoryStatic(target.options, "new"),
      doc: "Creates an instance from the fields that have no default.",
      ...factory(target),
    });
  },
});
