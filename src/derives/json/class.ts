// All that the members of one `@Json` class are made from.
import type { Code } from "../../expansion/code.js";
import { mergeOptions } from "../../options/table.js";
import { ancestry } from "../../read/lineage.js";
import { typeParametersOf } from "../../read/nodes.js";
import type { Link, Property } from "../../shapes/shape.js";
import { Coder } from "./coder.js";
import { argumentsToBase } from "./field-shape.js";
import { jsonFieldsOf, tagOf, type JsonField, type Tag } from "./fields.js";
import { useOfParameters } from "./generics.js";
import { gettersOf, type JsonGetter } from "./getters.js";
import { Factory, staticsOf } from "./homes.js";
import { describeType } from "./linking/type-of.js";
import { refuses, type JsonTarget } from "./options.js";
import { planOf } from "./plan.js";
import { baseRootsOf, rootsOf } from "./roots.js";

export interface JsonClass {
  target: JsonTarget;
  /** With those of its bases in this file. */
  options: JsonTarget["options"];
  fields: JsonField[];
  getters: JsonGetter[];
  tag: Tag | undefined;
  /** Those of the tag, the fields and the getters, in this order. */
  properties: Property[];
  coder: Coder;
  /** Set if the code is made anew for each list of type arguments. */
  factory: Factory | undefined;
  /** The code for the layout, as that code sees it. */
  layout(): Code;
}

export function jsonClassOf(target: JsonTarget): JsonClass {
  const { model } = target;
  const [fields, getters, tag] = [jsonFieldsOf(target), gettersOf(target), tagOf(target)];
  const properties = [...(tag ? [tag] : []), ...fields.flatMap(({ property }) => property ?? []), ...getters];
  const ignoresArguments = ({ imported, model: generic }: Link): boolean =>
    generic ? useOfParameters(target.on(generic)) !== "reads" : !!imported && !imported.typeOnly;
  const plan = planOf({
    shapes: properties.map(({ shape }) => shape),
    baseArguments: argumentsToBase(model),
    ignoresArguments,
  });
  const base = ancestry(model)[0]!.site.node.superClass!;
  rootsOf(model).push(
    ...fields.flatMap(({ field, property }) => (property ? { ...property, node: field.node, plan } : [])),
    ...getters.map((getter) => ({ ...getter, plan })),
  );
  for (const shape of argumentsToBase(model))
    baseRootsOf(model).push({ name: model.name, node: base, shape, plan });
  const isGeneric =
    typeParametersOf(model.site.node).length > 0 &&
    [...plan.needs.keys()].some(({ kind }) => kind === "parameter");
  const factory = isGeneric ? new Factory(target.out) : undefined;
  const own = factory?.variable("layout");
  const layout = (): Code => own ?? target.published("json");
  const options = ancestry(model)
    .map((each) => target.optionsOn(each))
    .reduce(mergeOptions);
  const coder = new Coder(factory ?? staticsOf(target), plan, describeType, {
    hasSchema: target.expansion.hasSchemas,
    isDescribed: !!options.describe,
    isStrict: refuses(options.unknownKeys) ?? false,
    refusesNull: refuses(options.nulls) ?? (target.inherits && `${layout()}.refusesNull`),
  });
  return { target, options, fields, getters, tag, properties, coder, factory, layout };
}
