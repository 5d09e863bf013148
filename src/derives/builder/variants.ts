import { dot, lines } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { applyCase } from "../../naming/cases.js";
import { staticName } from "../../naming/identifiers.js";
import type { ClassModel } from "../../read/model.js";
import { referToClass } from "../field-values/class-reference.js";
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
import { expandBuilder } from "./expand.js";
import { subformClass, undeclaredClass } from "./nesting.js";
import { addFunction, outerName, presetBuilder } from "./standalone.js";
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

function payloadOf(variant: BuilderTarget): Payload {
  const all = positionsOf(variant) as Position<BuilderFieldOptions>[];
  const taken = all.filter(
    ({ isSkipped, slot, options }) => !isSkipped && !slot.isSupplied && !options.compute,
  );
  const isStruct = taken.some(({ slot }) => !slot.parameter);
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
    const body = `return ${dot(outerName(target), member.name)}(...values);`;
    addFunction(target, { name, doc: member.doc, parameters: ["...values"], body, type: member.type });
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
