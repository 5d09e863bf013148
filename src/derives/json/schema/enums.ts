// The JSON Schema of an `@Enum`.
import { list, quote, type Code } from "../../../expansion/code.js";
import { docOfClass } from "../../../read/docs.js";
import { fallbackVariant, listedVariants, type DescribedVariant } from "../../enum/variants.js";
import type { JsonTarget } from "../options.js";
import { addSchemaStatic, unlessByHand } from "./class.js";
import { codeOf, descriptionOf, type Keywords } from "./draft.js";
import { JSON_SCHEMA } from "./values.js";

function add(target: JsonTarget, input: Keywords, output: Keywords): void {
  const { model, options, expansion } = target;
  const description = options.describe && descriptionOf(docOfClass(model));
  const [taken, written] = [input, output].map((keywords) => codeOf({ ...keywords, description }));
  if (expansion.hasSchemas) addSchemaStatic(target, unlessByHand(model, taken!, written));
}

export function addConstantsSchema(target: JsonTarget, names: string[]): void {
  const listed = { type: '"string"', enum: list(names.map(quote)) };
  add(target, fallbackVariant(target.model) ? { type: listed.type } : listed, listed);
}

export function addVariantsSchema(target: JsonTarget, tag: string): void {
  const [variants, fallback] = [listedVariants(target.model), fallbackVariant(target.model)];
  const describer = ({ model }: DescribedVariant): Code => `${target.out.classOf(model!)}.${JSON_SCHEMA}`;
  const known = variants.map(
    (variant) => `$$schemaOf(drafting, ${describer(variant)}, ${quote(variant.name)})`,
  );
  const labels = list(variants.map(({ label }) => quote(label)));
  const unknown = fallback
    ? `$$fallbackSchema(${describer(fallback)}(drafting), ${quote(tag)}, ${labels})`
    : [];
  const anyOf = (all: Code[]): Keywords =>
    all.length > 0 ? { type: '"object"', anyOf: list(all) } : { not: "{}" };
  add(target, anyOf(known.concat(unknown)), anyOf(known));
}
