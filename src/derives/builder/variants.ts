import { dot, lines, when } from "../../expansion/code.js";
import type { Member } from "../../expansion/member.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { applyCase } from "../../naming/cases.js";
import { staticName } from "../../naming/identifiers.js";
import type { ClassModel } from "../../read/model.js";
import { referToClass } from "../field-values/class-reference.js";
import type { Feed } from "../construction/feed.js";
import {
  factorySignature,
  parameterList,
  positionalBody,
  positionsOf,
  type Position,
} from "../construction/positional.js";
import {
  addVariantFactory,
  listedVariants,
  variantsOf,
  type DescribedVariant,
  type Factory,
} from "../enum/variants.js";
import type { Target } from "../target.js";
import { readBlueprint } from "./blueprint.js";
import { expandBuilder } from "./expand.js";
import { subformClass, undeclaredClass } from "./nesting.js";
import { addFunction, outerName, presetBuilder, takingArgs } from "./standalone.js";
import { fill, instanceType, wrappedBuilder } from "./support-types.js";
import { OPTIONS, type BuilderFieldOptions, type BuilderTarget } from "./options.js";

/** These describe one class's fields, and an enum's variants each have their own. */
const FOR_ONE_CLASS = ["start", "end", "defaults", "storage", "mutate", "validate"] as const;

interface Payload {
  all: Position<BuilderFieldOptions>[];
  /** What the caller gives. */
  taken: Position<BuilderFieldOptions>[];
  isStruct: boolean;
  hasBuilder: boolean;
}

/** Whether the constructor takes the field by position, and always has. */
function isOwnParameter({ isNamed, whole, part, parameter }: Feed): boolean {
  return !!isNamed || !!whole || (part.path.length === 1 && !parameter.isOptional);
}

function payloadOf(variant: BuilderTarget): Payload {
  const all = positionsOf(variant) as Position<BuilderFieldOptions>[];
  const taken = all.filter(
    ({ isSkipped, slot, options }) => !isSkipped && !slot.isSupplied && !options.compute,
  );
  const isStruct = taken.some(({ slot }) => !slot.feed || !isOwnParameter(slot.feed));
  const needsBuilder = taken.some(({ options }) => options.build || options.each);
  return {
    all,
    taken,
    isStruct,
    hasBuilder: isStruct || needsBuilder || !!variant.requestOn(variant.model)?.isOnClass,
  };
}

function takingArguments(variant: BuilderTarget, { all, taken, hasBuilder }: Payload): Factory {
  const typed = taken.map((position) => ({
    ...position,
    options: { ...position.options, into: position.options.into ?? position.options.build },
  }));
  const layout = variant.published("builder");
  return {
    parameters: taken.map(({ name }) => name),
    body: hasBuilder
      ? lines(presetBuilder(layout, taken), `return $$create(builder, ${layout});`)
      : positionalBody(variant, all, taken),
    type: (types) => factorySignature(types, parameterList(types, typed, true)),
  };
}

function startingBuilder(variant: BuilderTarget): Factory {
  return {
    parameters: ["fill"],
    body: `return fill === undefined ? new (${variant.published("builder")}).Builder() : $$fill(${variant.self}, fill);`,
    type: (types) => [
      `${types.generics()}(): ${types.nested("Builder")}`,
      factorySignature(types, `fill: ${fill(types, types.self)}`),
    ],
  };
}

function wrappingBuilder(variant: BuilderTarget, payload: Payload, { options }: DescribedVariant): Factory {
  const { field, name } = payload.taken[0]!;
  const subform = payload.taken[0]!.options.subform || true;
  const inner = subformClass(variant, field, { subform, at: { subform: options.at.subform } }, undefined);
  const named = undeclaredClass(field, payload.taken[0]!.options);
  const built = (types: TypePrinter): string => (named ? instanceType(types, named) : types.present(field));
  const wrap = `function (${name}) { ${takingArguments(variant, payload).body} }`;
  return {
    parameters: ["fill"],
    body: `return $$wrapping(${inner && referToClass(variant, inner)}, fill, ${wrap});`,
    type: (types) => [
      `${types.generics()}(): ${wrappedBuilder(types, built(types), types.self)}`,
      factorySignature(types, `fill: ${fill(types, built(types))}`),
    ],
  };
}

function factoryOf(variant: BuilderTarget, described: DescribedVariant): Factory {
  const { options } = described;
  const payload = payloadOf(variant);
  if (payload.isStruct && !options.scalar) return startingBuilder(variant);
  if (!options.subform || options.scalar) return takingArguments(variant, payload);
  if (payload.taken.length === 1) return wrappingBuilder(variant, payload, described);
  const holds = payload.taken.length === 0 ? "nothing" : `${payload.taken.length} values`;
  variant.report(
    options.at.subform,
    `\`subform\` opens the builder of a variant's one value, and ${described.name} holds ${holds}. Remove it.`,
  );
  return takingArguments(variant, payload);
}

function checkOptions(target: BuilderTarget): void {
  const { options } = target;
  for (const name of FOR_ONE_CLASS.filter((each) => options[each])) {
    target.report(
      options.at[name],
      `\`${name}\` belongs to the builder of one class. Move it to a @Builder on the variant.`,
    );
  }
  if (typeof options.standalone === "string") {
    target.report(
      options.at.standalone,
      "On an @Enum, the functions are named after the variants. Write `standalone: true`.",
    );
  }
  for (const {
    name,
    model,
    options: { scalar, subform, at },
  } of variantsOf(target.model)) {
    if (scalar && subform)
      target.report(
        at.subform,
        `\`scalar\` makes ${name} take arguments, and \`subform\` makes it open a builder. Keep one.`,
      );
    else if (subform && !model)
      target.report(
        at.subform,
        `\`subform\` opens the builder of a variant's one value, and ${name} is a constant. Remove it.`,
      );
  }
}

/** Without arguments, or with a callback, the function does what the static does. With others it takes the `arg` fields. */
function variantFunction(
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

export function expandVariants(target: BuilderTarget): void {
  checkOptions(target);
  for (const variant of target.withVariants().slice(1))
    if (payloadOf(variant).hasBuilder) expandBuilder(variant);
  for (const variant of listedVariants(target.model)) {
    const name = applyCase(variant.name, "camelCase");
    const member = addVariantFactory(target, variant, staticName(name), (model: ClassModel) =>
      factoryOf(target.from(model), variant),
    );
    if (!member || !target.options.standalone) continue;
    addFunction(target, { name, doc: member.doc, ...variantFunction(target, variant, member) });
  }
}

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
