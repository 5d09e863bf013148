// An enum reads by name: a constant's is all of its JSON, and a variant's is in the tag.
import { dot, lines, list, quote, record, type Code } from "../../expansion/code.js";
import { union } from "../../expansion/type-printer.js";
import { renamed } from "../../naming/cases.js";
import { typeArgumentNames, typeParameterName, typeParametersOf } from "../../read/nodes.js";
import { constantName, hasConstants, listedVariants, type DescribedVariant } from "../enum/variants.js";
import { addInternalStatic } from "../field-values/internal-static.js";
import { declareJson } from "./declarations.js";
import { useOfParameters } from "./generics.js";
import { jsonTypeOf } from "./json-types.js";
import type { JsonTarget } from "./options.js";
import { FROM_JSON } from "./reading/value.js";
import { addReadingStatics, addToJson } from "./statics.js";
import { expectation } from "./tests.js";

function addSwitch(
  target: JsonTarget,
  start: Code | undefined,
  subject: Code,
  path: Code[],
  cases: [string, Code][],
): void {
  const expected = expectation(cases.map(([value]) => ({ kind: "literal", value })));
  const body = lines(
    start,
    `switch (${subject}) {`,
    cases.map(([name, result]) => `case ${quote(name)}: return ${result};`),
    "}",
    `return $$mismatch(run, ${subject}, ${expected}, ${list(path)});`,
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
  const variants = listedVariants(model);
  if (options.tag)
    target.report(options.at.tag, "A constant is written as its name, so it has no tag. Remove `tag`.");
  const writing = lines(
    `switch (${constantName(target)}) {`,
    variants.map((variant) => `case ${quote(variant.name)}: return ${quote(nameOf(variant))};`),
    "}",
    refusal(target),
  );
  addToJson(target, writing);
  addSwitch(
    target,
    undefined,
    "data",
    [],
    variants.map((variant) => [nameOf(variant), dot(self, variant.name)]),
  );
  declareJson(target, () => [union(variants.map((variant) => quote(nameOf(variant))))]);
}

/** For unions and operators, and for a subclass in another file, which is no variant. */
function publishVariants(target: JsonTarget, variants: DescribedVariant[]): void {
  const { model, out, self } = target;
  const parameters = typeParametersOf(model.site.node).map(typeParameterName);
  const isGeneric = !!useOfParameters(target);
  const types = variants.map((variant) => {
    const { node } = variant.model!.site;
    const given = typeParametersOf(node).map((each) =>
      typeArgumentNames(node).indexOf(typeParameterName(each)),
    );
    const passed = given.map((index) =>
      index >= 0 && index < parameters.length ? `use.arguments?.[${index}]` : "undefined",
    );
    const use = isGeneric && passed.length > 0 ? `, { arguments: ${list(passed)} }` : "";
    return `$$linkType(() => ${out.classOf(variant.model!)}, ${quote(variant.name)}${use})`;
  });
  const isByTagAlone = !model.staticMembers.has("fromJSON");
  const fields = target
    .coveredFields()
    .filter(({ field }) => !field.isPrivate)
    .map(({ field }) => quote(field.name));
  const entries = { owner: self, name: quote(model.name), fields: list(fields) };
  target.publishOnce("jsonEnum", record({ ...entries, variants: isByTagAlone && `(use) => ${list(types)}` }));
  if (!isGeneric || !isByTagAlone) return;
  const type = `$$unionType(() => ${target.published("jsonEnum")}.variants(use), ${quote(model.name)})`;
  target.add({
    name: "$jsonType",
    isStatic: true,
    parameters: ["use"],
    body: `if (this === ${self} && use.arguments) return ${type};`,
  });
}

export function expandEnum(target: JsonTarget, expandVariant: (variant: JsonTarget) => void): void {
  const { model, out, options } = target;
  if (hasConstants(model)) return expandConstants(target);
  const variants = listedVariants(model);
  for (const { name, node } of variants.filter((variant) => variant.model!.isAbstract)) {
    target.report(
      node,
      `@Json cannot construct the variant ${name}, which is abstract. Mark it @Variant({ skip: true }).`,
    );
  }
  publishVariants(target, variants);
  const tag = quote(options.tag ?? "type");
  const start = `if (!$$isRecord(data)) return $$mismatch(run, data, "an object");\nconst tag = $$own(data, ${tag});`;
  // An enum and its variant are one level of nesting.
  const reading = (variant: DescribedVariant): Code =>
    `${out.classOf(variant.model!)}.${FROM_JSON}(data, run, depth - 1)`;
  addToJson(target, refusal(target));
  addSwitch(
    target,
    start,
    "tag",
    [tag],
    variants.map((variant) => [variant.label, reading(variant)]),
  );
  declareJson(target, (types) => [union(variants.map((variant) => jsonTypeOf(types, variant.model!)))]);
  for (const variant of target.withVariants().slice(1)) {
    if (variants.some((each) => each.model === variant.model)) expandVariant(variant);
  }
}
