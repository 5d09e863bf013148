import { list, quote, record, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import { classLayout, fieldLayout, runTimeBase } from "../construction/layout.js";
import type { Blueprint } from "./blueprint.js";
import type { BuilderField } from "./fields.js";

function thunk(code: Code | undefined): Code | undefined {
  return code && `() => (${code})`;
}

function describeField({ target }: Blueprint, each: BuilderField): Code {
  const { field, options, collection, slot } = each;
  return fieldLayout(target, field, each.name, {
    required: each.isRequired,
    fixed: each.setter === undefined,
    defaulted: slot.hasDefault || !each.isCovered,
    fallback: thunk(each.fallback),
    zero: thunk(each.zero),
    compute: options.compute && reference(options.compute, target.out, "compute"),
    convert: options.build && reference(options.build, target.out, "build"),
    empty: thunk(collection?.empty),
    custom: collection?.isCustom,
    record: field.type.kind === "record",
  });
}

/** The layout, with the builder's class in it. The helpers in `helpers/builder-layout.ts` read it. */
export function builderLayout(blueprint: Blueprint, builderClass: Code): Code {
  const { target, fields, pattern } = blueprint;
  const names = new Map(fields.map(({ field, name }) => [field, name]));
  const listed = (items: Code[]): Code | undefined => (items.length > 0 ? list(items) : undefined);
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
    finish: quote(blueprint.finish),
    pattern: pattern && quote(pattern),
    fields: list(fields.map((each) => describeField(blueprint, each))),
    storage: listed(blueprint.storage.map(({ name }) => quote(name))),
    defaults: listed(defaults),
    mutate: hooks(blueprint.mutate, "mutate"),
    validate: hooks(blueprint.validate, "validate"),
  });
  const base = runTimeBase(target);
  return base ? `$$inheritBuilder(${base}, ${layout})` : layout;
}
