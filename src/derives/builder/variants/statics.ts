// The enum's static for one variant.
import { lines } from "../../../expansion/code.js";
import type { TypePrinter } from "../../../expansion/type-printer.js";
import { factorySignature, parameterList, positionalBody } from "../../construction/positional.js";
import type { DescribedVariant, Factory } from "../../enum/variants.js";
import { referToClass } from "../../field-values/class-reference.js";
import { subformClass, undeclaredClass } from "../nesting.js";
import type { BuilderTarget } from "../options.js";
import { presetBuilder } from "../standalone.js";
import { fill, instanceType, wrappedBuilder } from "../support-types.js";
import { payloadOf, type Payload } from "./payload.js";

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

export function factoryOf(variant: BuilderTarget, described: DescribedVariant): Factory {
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
