// An enum reads by name: a constant's is all of its JSON, and a variant's is in the tag.
import { dot, lines, list, quote, record, type Code } from "../../expansion/code.js";
import { union } from "../../expansion/type-printer.js";
import { renamed } from "../../naming/cases.js";
import { typeArgumentNames, typeParameterName, typeParametersOf } from "../../read/nodes.js";
import {
  constantName,
  fallbackVariant,
  hasConstants,
  listedVariants,
  type DescribedVariant,
} from "../enum/variants.js";
import { addInternalStatic } from "../field-values/internal-static.js";
import { jsonTypeOf } from "./class-types.js";
import { declareJson } from "./declarations.js";
import { useOfParameters } from "./generics.js";
import type { JsonTarget } from "./options.js";
import { FROM_JSON } from "./reading/value.js";
import { addConstantsSchema, addVariantsSchema } from "./schema/enums.js";
import { addReadingStatics, addToJson } from "./statics.js";
import { expectation } from "./wording.js";

interface Switch {
  start?: Code;
  subject: Code;
  path: Code[];
  cases: [name: string, result: Code][];
  /** What any other name gives. */
  fallback: Code | undefined;
}

function addSwitch(target: JsonTarget, { start, subject, path, cases, fallback }: Switch): void {
  const expected = expectation(cases.map(([value]) => ({ kind: "literal", value })));
  const body = lines(
    start,
    `switch (${subject}) {`,
    cases.map(([name, result]) => `case ${quote(name)}: return ${result};`),
    "}",
    fallback && `if (typeof ${subject} === "string") return ${fallback};`,
    `return $$mismatch(run, ${subject}, ${quote(expected)}, ${list(path)});`,
  );
  addReadingStatics(
    target,
    addInternalStatic(target, { name: "$readJson", parameters: ["data", "run", "depth"], body }),
  );
}

function refusal({ model }: JsonTarget): Code {
  return `throw new TypeError(${quote(`Cannot write this ${model.name} as JSON: it is skipped, or none of the variants.`)});`;
}

function expandConstants(target: JsonTarget): void {
  const { model, self, options } = target;
  const nameOf = (variant: DescribedVariant): string =>
    options.renameAll
      ? renamed(variant.name, { ...variant.options, renameAll: options.renameAll })
      : variant.label;
  const [variants, fallback] = [listedVariants(model), fallbackVariant(model)];
  if (options.tag)
    target.report(options.at.tag, "A constant is written as its name, so it has no tag. Remove `tag`.");
  const writing = lines(
    `switch (${constantName(target)}) {`,
    variants.map((variant) => `case ${quote(variant.name)}: return ${quote(nameOf(variant))};`),
    "}",
    refusal(target),
  );
  addToJson(target, writing);
  addSwitch(target, {
    subject: "data",
    path: [],
    cases: variants.map((variant) => [nameOf(variant), dot(self, variant.name)]),
    fallback: fallback && dot(self, fallback.name),
  });
  target.publishOnce("jsonEnum", record({ owner: self, name: quote(model.name) }));
  addConstantsSchema(target, variants.map(nameOf));
  declareJson(target, () => [union(variants.map((variant) => quote(nameOf(variant))))]);
}

/** Unions and operators need the variants. A subclass in another file needs the fields that it would lose. */
function publishVariants(target: JsonTarget, variants: DescribedVariant[]): void {
  const { model, out, self } = target;
  const [isGeneric, fallback] = [!!useOfParameters(target), fallbackVariant(model)];
  const described = variants.map(({ name, model: variant }) => {
    const { node } = variant!.site;
    const passed = typeParametersOf(node).map((each) =>
      typeArgumentNames(node).indexOf(typeParameterName(each)),
    );
    return list([out.classOf(variant!), quote(name), ...(isGeneric ? [list(passed.map(String))] : [])]);
  });
  const fields = target.coveredFields().flatMap(({ field }) => (field.isPrivate ? [] : quote(field.name)));
  const isByHand = model.staticMembers.has("fromJSON");
  target.publishOnce(
    "jsonEnum",
    record({
      owner: self,
      name: quote(model.name),
      fields: list(fields),
      variants: !isByHand && list(described),
      fallback: fallback && out.classOf(fallback.model!),
    }),
  );
  if (!isGeneric || isByHand) return;
  const type = `$$genericEnumType(${target.published("jsonEnum")}, use)`;
  const body = `if (this === ${self} && use.arguments) return ${target.expansion.hasSchemas ? `$$withSchema(${type})` : type};`;
  target.add({ name: "$jsonType", isStatic: true, parameters: ["use"], body });
}

export function expandEnum(target: JsonTarget, expandVariant: (variant: JsonTarget) => void): void {
  const { model, out, options } = target;
  if (hasConstants(model)) return expandConstants(target);
  const [variants, fallback] = [listedVariants(model), fallbackVariant(model)];
  for (const { name, node } of variants.filter((variant) => variant.model!.isAbstract)) {
    target.report(
      node,
      `@Json cannot construct the variant ${name}, which is abstract. Mark it @Variant({ skip: true }).`,
    );
  }
  publishVariants(target, variants);
  const tag = options.tag ?? "type";
  // An enum and its variant are one level of nesting.
  const reading = (variant: DescribedVariant, data = "data"): Code =>
    `${out.classOf(variant.model!)}.${FROM_JSON}(${data}, run, depth - 1)`;
  addToJson(target, refusal(target));
  addSwitch(target, {
    start: `if (!$$isRecord(data)) return $$mismatch(run, data, "an object");\nconst tag = $$own(data, ${quote(tag)});`,
    subject: "tag",
    path: [quote(tag)],
    cases: variants.map((variant) => [variant.label, reading(variant)]),
    fallback: fallback && reading(fallback, `$$asFallback(data, ${target.published("jsonEnum")})`),
  });
  addVariantsSchema(target, tag);
  declareJson(target, (types, way) => [
    union(variants.map((variant) => jsonTypeOf(target.on(variant.model!), types, way))),
  ]);
  for (const variant of target.withVariants().slice(1)) {
    if (variants.some((each) => each.model === variant.model)) expandVariant(variant);
  }
}
