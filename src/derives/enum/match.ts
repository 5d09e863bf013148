import { propertyKey, quote, type Code } from "../../expansion/code.js";
import { braced, type TypePrinter } from "../../expansion/type-printer.js";
import { constantName, hasConstants, variantsOf } from "./variants.js";
import type { Target } from "../target.js";

function matchSignature({ model }: Target, types: TypePrinter): string {
  const result = types.freeName("R");
  const arms = (mark: string): string[] =>
    variantsOf(model).map(({ name, model: variant }) => {
      const type = variant ? types.seenFromEnum(variant).self : types.self;
      return `${propertyKey(name)}${mark}: (variant: ${type}) => ${result};`;
    });
  const withRest = braced([...arms("?"), `_: (variant: ${types.self}) => ${result};`]);
  return `<${result}>(cases: ${braced(arms(""))} | ${withRest}): ${result}`;
}

function dispatch(name: Code): Code {
  return `return $$arm(cases, ${name})(this);`;
}

export function notAVariant({ model }: Target): Code {
  return `throw $$notAVariant(${quote(model.name)});`;
}

export function addMatch(target: Target): void {
  const { model } = target;
  target.add({
    name: "match",
    doc: "Calls the case that is named after this variant, or else `_`.",
    parameters: ["cases"],
    body: hasConstants(model) ? dispatch(constantName(target)) : notAVariant(target),
    type: (types) => matchSignature(target, types),
  });
  for (const { name, node, model: variant } of variantsOf(model)) {
    if (name === "_")
      target.report(node, 'In `match`, "_" stands for all other variants. Give this variant another name.');
    if (variant)
      target.within(variant).add({ name: "match", parameters: ["cases"], body: dispatch(quote(name)) });
  }
}
