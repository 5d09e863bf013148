import { list, quote, record, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import { classLayout, fieldLayout, listed } from "../construction/description.js";
import { hasFirmDefault } from "../construction/slots.js";
import { layoutCall } from "../construction/steps.js";
import { aliasesOf } from "../construction/writes.js";
import type { Blueprint, Step } from "./blueprint.js";
import type { BuilderField } from "./fields.js";

function thunk(code: Code | undefined): Code | undefined {
  return code && `() => (${code})`;
}

function describeField({ target }: Blueprint, each: BuilderField): Code {
  const { field, options, collection, slot } = each;
  const source = aliasesOf(target.model).find(({ alias }) => alias === field)?.source;
  return fieldLayout(
    target,
    field,
    each.name,
    {
      required: each.isRequired,
      fixed: each.setter === undefined,
      defaulted: hasFirmDefault(slot) || !each.isCovered,
      fallback: thunk(each.fallback),
      zero: thunk(each.zero),
      compute: options.compute && reference(options.compute, target.out, "compute"),
      follow: source && `(self) => ${target.out.access(source, "self")}`,
      convert: options.build && reference(options.build, target.out, "build"),
      empty: thunk(collection?.empty),
      custom: collection?.isCustom,
      record: field.type.kind === "record",
    },
    { required: true },
  );
}

/** The setters that must be made to follow a base's pattern, unless those are just the ones named after the fields. */
function settersLayout({ fields, isOpen, pattern }: Blueprint, steps: Step[]): Code | undefined {
  const setters = list(
    steps.flatMap(({ member, ignoresPattern }) => (ignoresPattern ? quote(member.name) : [])),
  );
  const usual = list(fields.flatMap(({ name, setter }) => (setter === undefined ? [] : quote(name))));
  return isOpen && !pattern && setters !== usual ? setters : undefined;
}

/** The layout, with the builder's class in it. `runtime/builder/layout.ts` reads it. */
export function builderLayout(blueprint: Blueprint, steps: Step[], builderClass: Code): Code {
  const { target, fields, pattern, finish } = blueprint;
  const names = new Map(fields.map(({ field, name }) => [field, name]));
  const hooks = (all: UserCode[], hint: string): Code | undefined =>
    listed(all.map((hook) => reference(hook, target.out, hint)));
  const defaults = blueprint.defaults.map(({ code, names: supplied }) =>
    record({
      make: reference(code, target.out, "defaults"),
      names: supplied && list([...supplied].map(quote)),
    }),
  );
  const layout = classLayout(target, (field) => names.get(field) ?? field.name, {
    Builder: builderClass,
    finish: finish !== "build" && quote(finish),
    setters: settersLayout(blueprint, steps),
    pattern: pattern && quote(pattern),
    fields: list(fields.map((each) => describeField(blueprint, each))),
    storage: listed(blueprint.storage.map(({ name }) => quote(name))),
    defaults: listed(defaults),
    mutate: hooks(blueprint.mutate, "mutate"),
    mutated: blueprint.mutate.length > 0 && "$$mutated",
    validate: hooks(blueprint.validate, "validate"),
    collected: fields.some(({ collection }) => collection) && "$$collected",
  });
  return layoutCall(target, layout, "$$inheritBuilder", "$$describeBuilder");
}
