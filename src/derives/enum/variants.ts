import { dot, list, quote, type Code } from "../../expansion/code.js";
import { BY_VARIANT, type Member, type MemberDescription } from "../../expansion/member.js";
import { renamed, type Convention } from "../../naming/cases.js";
import { convention, flag, text } from "../../options/readers.js";
import { requestOf } from "../../options/requests.js";
import { NO_OPTIONS, readOptions, type Options } from "../../options/table.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Variant } from "../../read/model.js";
import type { Target } from "../target.js";

const VARIANT_OPTIONS = {
  scalar: flag,
  subform: flag,
  default: flag,
  fallback: flag,
  rename: text,
  case: convention,
  skip: flag,
};

export interface DescribedVariant extends Variant {
  options: Options<typeof VARIANT_OPTIONS>;
  /** Its name in `VARIANTS`. */
  label: string;
}

function describe(owner: ClassModel, variant: Variant): DescribedVariant {
  const { problems } = owner.file;
  const use = variant.decorators.find(({ name }) => name === "Variant");
  for (const other of variant.decorators.filter((each) => each !== use)) {
    problems.report(
      other.node,
      `@${other.name} cannot go here: a variant takes one @Variant, and a constant nothing else. Remove it.`,
    );
  }
  const options: DescribedVariant["options"] = use
    ? readOptions(use, owner, { table: VARIANT_OPTIONS, label: "@Variant" })
    : NO_OPTIONS;
  const renameAll = requestOf(owner, "Enum")?.options.renameAll as Convention | undefined;
  return { ...variant, options, label: renamed(variant.name, { ...options, renameAll }) };
}

export const variantsOf = memoized((model: ClassModel): DescribedVariant[] =>
  (model.variants ?? []).map((variant) => describe(model, variant)),
);

/** What the class is in its enum, if it is a variant. */
export function asVariant(model: ClassModel): DescribedVariant | undefined {
  return model.variantOf && variantsOf(model.variantOf).find((each) => each.model === model);
}

/** Without those that `@Variant({ skip: true })` takes out. */
export function listedVariants(model: ClassModel): DescribedVariant[] {
  return variantsOf(model).filter(({ options }) => !options.skip);
}

/** The variant that stands for every unknown name or tag. */
export const fallbackVariant = memoized((model: ClassModel): DescribedVariant | undefined => {
  const { problems } = model.file;
  const [variant, ...others] = variantsOf(model).filter(({ options }) => options.fallback);
  for (const { options } of others)
    problems.report(
      options.at.fallback!,
      `${variant!.name} is already the fallback variant. Keep \`fallback\` on one.`,
    );
  if (variant?.options.skip) {
    problems.report(
      variant.options.at.fallback!,
      `\`skip\` keeps ${variant.name} from being read, and \`fallback\` has it read for every unknown name. Keep one.`,
    );
  }
  return variant;
});

export function hasConstants(model: ClassModel): boolean {
  return model.variants?.some((variant) => !variant.model) ?? false;
}

/** The declared name of the constant that `this` is. */
export function constantName({ model, self }: Target): Code {
  return `$$constantName(this, ${self}, ${quote(model.name)}, ${list(variantsOf(model).map(({ name }) => quote(name)))})`;
}

export type Factory = Pick<MemberDescription, "parameters" | "body" | "type">;

/** A static of the enum that gives a variant. For a constant that is the constant; for a class, see `describeClass`. */
export function addVariantFactory(
  target: Target,
  variant: Variant,
  name: string,
  describeClass: (model: ClassModel) => Factory,
): Member | undefined {
  const { model, node, doc } = variant;
  if (model?.isAbstract) {
    return target.report(
      node,
      `${target.label} cannot construct the variant ${variant.name}, which is abstract. Mark it @Variant({ skip: true }).`,
    );
  }
  const constant: Factory = {
    body: `return ${dot(target.out.self, variant.name)};`,
    type: (types) => `${types.generics()}(): ${types.self}`,
  };
  const factory = model ? describeClass(model) : constant;
  const member = target.describe({
    ...factory,
    name,
    renamedBy: BY_VARIANT,
    isStatic: true,
    doc: doc ?? `${model ? "Creates" : "Returns"} the variant \`${variant.name}\`.`,
    type: (types) => factory.type!(model ? types.of(model) : types),
  });
  target.out.members.push({ ...member, node });
  return member;
}
