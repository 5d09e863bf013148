// What a class publishes for subclasses in other files, as `runtime/json/layout.ts` reads it.
import { dot, list, quote, record, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { effectiveConstructor, hasForeignBase } from "../../read/lineage.js";
import { constructionOf } from "../construction/construct.js";
import { classLayout, fieldLayout } from "../construction/description.js";
import { constructingStep, hasSteps } from "../construction/steps.js";
import { addInternalStatic, internalName } from "../field-values/internal-static.js";
import type { JsonClass } from "./class.js";
import { argumentsToBase } from "./field-shape.js";
import type { JsonField } from "./fields.js";
import { hasValue, inputsOf, isUnsure, nameOf } from "./inputs.js";
import { argumentList } from "./linking/opaque.js";
import { keyEntries } from "./linking/type-of.js";
import { refuses, type JsonTarget } from "./options.js";

/** The code for the functions that read and write a class's fields. */
interface Steps {
  read: Code;
  write: Code;
  schema?: Code;
}

function describeField({ target, coder }: JsonClass, each: JsonField): Code {
  const { field, options, property } = each;
  const entries = property ? keyEntries(coder, property) : { keys: "[]" };
  return fieldLayout(target, field, nameOf(each), {
    ...entries,
    optional: field.type.optional || ("optional" in entries && entries.optional),
    // A type such as `Partial<User>` does not have such a field.
    isPrivate: property && field.accessibility !== "public",
    fixed: !hasValue(each) && !options.compute,
    hasOptions: Object.keys(options.at).length > 0 || field.isHidden,
    statesWay: !!(options.at.readOnly || options.at.writeOnly),
    compute: options.compute && reference(options.compute, target.out, "compute"),
    unsure: isUnsure(each),
  });
}

function steps(target: JsonTarget, fields: JsonField[]): { make: Code; fill: Code | undefined } {
  const { model } = target;
  const { given, assignments } = constructionOf(
    target,
    inputsOf(fields, (each) => dot("values", nameOf(each))),
  );
  const byBase = (Class: Code): Code => `base.make(${Class}, values, base.base)`;
  const own = constructingStep(target, given, byBase("$$Arguments"));
  const isInherited = hasForeignBase(model) && !effectiveConstructor(model);
  return {
    make: `(Class, values, base) => ${own ? `{ ${own} }` : isInherited ? `base ? ${byBase("Class")} : new Class()` : "new Class()"}`,
    fill: assignments && `(instance, values) => { ${assignments} }`,
  };
}

/** A subclass must not be told of an argument that no JSON gives, or it would pass `undefined`. */
function isKnown(each: JsonField): boolean {
  return hasValue(each) || !each.slot.feed || each.slot.hasDefault || each.field.type.optional;
}

function layoutOf(json: JsonClass, { read, write, schema }: Steps, generic?: Code): Code {
  const { target, options, coder, fields, getters, tag } = json;
  const { model, out } = target;
  const names = new Map(fields.map((each) => [each.field, nameOf(each)]));
  const described = [
    ...fields.filter(isKnown).map((each) => describeField(json, each)),
    ...getters.map((each) =>
      record({ name: quote(each.name), ...keyEntries(coder, each), fixed: true, hasOptions: true }),
    ),
  ];
  const description = classLayout(target, (field) => names.get(field) ?? field.name, {
    fields: list(described),
    read,
    write,
    schema,
    ...(hasSteps(model) && steps(target, fields)),
    tag: tag && quote(tag.key),
    label: tag && quote(tag.label),
    isStrict: refuses(options.unknownKeys)?.toString(),
    refusesNull: refuses(options.nulls)?.toString(),
    isByHand: String(model.isAbstract || model.staticMembers.has("fromJSON")),
    hasOwnWriter: !!generic && model.instanceMembers.has("toJSON"),
    isClosed: hasForeignBase(model) && target.isClosed,
    generic,
    baseArguments: argumentList(coder, argumentsToBase(model)),
  });
  const base = hasForeignBase(model) ? out.outerBase : !model.isAbstract && fields.some(isUnsure) && "Object";
  return base ? `$$linkJson(${base}, ${description})` : `$$describe(${description})`;
}

/** Gives the steps as the class's own members call them. */
export function publishLayout(json: JsonClass, own: Steps): Steps {
  const { target, factory } = json;
  if (!factory) {
    target.publishOnce("json", layoutOf(json, own));
    return own;
  }
  const { model, out, self } = target;
  const name = internalName(model, "$jsonLayout");
  const instance = (use: Code): Code => `$$instanceFor(${out.inner}.${name}, ${use})`;
  const body = factory.body(`${json.layout()} = ${layoutOf(json, own, `(use) => ${instance("use")}`)}`);
  addInternalStatic(target, { name, parameters: ["use"], body });
  target.publishOnce("json", instance("{ isBare: true }"));
  const type = `$$genericClassType(${instance("{ arguments: use.arguments }")})`;
  target.add({
    name: "$jsonType",
    isStatic: true,
    parameters: ["use"],
    body: `if (this === ${self}) return ${type};`,
  });
  return { read: `${target.published("json")}.read`, write: `$$genericWriter(${target.published("json")})` };
}
