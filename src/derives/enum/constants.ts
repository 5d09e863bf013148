import { dot, lines, list, quote, type Code } from "../../expansion/code.js";
import { constantName, fallbackVariant, listedVariants, variantsOf } from "./variants.js";
import type { Target } from "../target.js";

/** The body of `variantName()`. Only a Proxy gets past the cases. */
export function constantLabel(target: Target): Code {
  const { model, self } = target;
  return lines(
    "switch (this) {",
    variantsOf(model).map(({ name, label }) => `case ${dot(self, name)}: return ${quote(label)};`),
    "}",
    `return ${self}[${constantName(target)}].variantName();`,
  );
}

export function addConstantStatics(target: Target): void {
  const { model, self } = target;
  const variants = listedVariants(model);
  const fallback = fallbackVariant(model);
  const expected = quote(`. Expected one of: ${variants.map(({ label }) => label).join(", ")}.`);
  target.add({
    name: "values",
    isStatic: true,
    doc: "The constants, in source order.",
    body: `return ${list(variants.map(({ name }) => dot(self, name)))};`,
    type: (types) => `${types.generics()}(): ${types.self}[]`,
  });
  target.add({
    name: "parse",
    isStatic: true,
    doc: `The constant with this name in \`VARIANTS\`. ${fallback ? `Gives \`${fallback.name}\`` : "Throws"} if there is none.`,
    parameters: ["name"],
    body: lines(
      "switch (name) {",
      variants.map(({ name, label }) => `case ${quote(label)}: return ${dot(self, name)};`),
      "}",
      fallback
        ? `return ${dot(self, fallback.name)};`
        : `throw new Error(${quote(`Unknown ${model.name} `)} + JSON.stringify(name) + ${expected});`,
    ),
    type: (types) => `${types.generics()}(name: string): ${types.self}`,
  });
}
