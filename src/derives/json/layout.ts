// What a class publishes for subclasses in other files, as `runtime/json/layout.ts` reads it.
import { dot, list, quote, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { effectiveConstructor, hasForeignBase } from "../../read/lineage.js";
import { constructionOf } from "../construction/construct.js";
import { classLayout, fieldLayout } from "../construction/layout.js";
import { constructingStep, hasSteps } from "../construction/steps.js";
import { isStrict, tagOf, type JsonField } from "./fields.js";
import { hasValue, inputsOf, isUnsure, nameOf } from "./inputs.js";
import type { JsonTarget } from "./options.js";

function describeField(target: JsonTarget, each: JsonField): Code {
  const { field, options, property } = each;
  const keys = property ? [...new Set([property.key, ...property.aliases])] : [];
  return fieldLayout(target, field, nameOf(each), {
    keys: (keys.length !== 1 || keys[0] !== nameOf(each)) && list(keys.map(quote)),
    fixed: !hasValue(each) && !options.compute,
    hasOptions: Object.keys(options.at).length > 0 || field.isHidden,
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

export function publishLayout(target: JsonTarget, fields: JsonField[], read: Code, write: Code): void {
  const { model, out } = target;
  const names = new Map(fields.map((each) => [each.field, nameOf(each)]));
  const tag = tagOf(target);
  const description = classLayout(target, (field) => names.get(field) ?? field.name, {
    fields: list(fields.filter(isKnown).map((each) => describeField(target, each))),
    read,
    write,
    ...(hasSteps(model) && steps(target, fields)),
    tag: tag && quote(tag.key),
    isStrict: isStrict(target)?.toString(),
    isClosed: hasForeignBase(model) && target.isClosed,
  });
  const base = hasForeignBase(model) ? out.outerBase : !model.isAbstract && fields.some(isUnsure) && "Object";
  target.publishOnce("json", base ? `$$linkJson(${base}, ${description})` : `$$describe(${description})`);
}
