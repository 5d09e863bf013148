// Joins a builder to that of a base outside its file, once, when it is first used.
import { isSupplied } from "../construction/feeds.js";
import { inheritLayout } from "../construction/inherit.js";
import type { Class } from "../construction/layout.js";
import { hasOwn, type Properties } from "../objects.js";
import { published } from "../published.js";
import {
  defineMethod,
  describeBuilder,
  type Builder,
  type BuilderDescription,
  type BuilderField,
  type BuilderLayout,
  type LinkedBuilderLayout,
} from "./layout.js";
import { advance, isMutable } from "./patterns.js";
import { collected, storesOf } from "./stores.js";

type Inherited = BuilderLayout & Partial<LinkedBuilderLayout>;

export function builderBase(Base: Class): unknown {
  return (
    published<BuilderLayout>(Base, "builder")?.Builder ??
    class {
      $readFrom(this: Builder): void {
        this.$isCopy = true;
      }
    }
  );
}

function checkAgreement(own: BuilderLayout, inherited: Inherited): void {
  if (own.pattern && own.pattern !== (inherited.pattern ?? "mutable")) {
    throw new TypeError(
      `${own.name} has pattern "${own.pattern}", and the setters it inherits from ${inherited.name} do not. Give both the same.`,
    );
  }
  for (const field of own.fields) {
    const earlier = inherited.fields.find(({ name }) => name === field.name);
    if ((earlier?.empty && !field.empty) || (earlier?.convert && !field.convert)) {
      throw new TypeError(
        `${own.name} declares "${field.name}" again, without the each, subform or build that it has in ${inherited.name}. Repeat the option.`,
      );
    }
  }
}

/** The class's plain setters were compiled without knowing the base's pattern. */
function followPattern({ Builder, fields, setters }: BuilderLayout, { pattern }: Inherited): void {
  for (const name of setters ?? fields.flatMap((field) => (field.fixed ? [] : field.name))) {
    const setter = Builder.prototype[name] as (...values: unknown[]) => Builder;
    defineMethod(Builder.prototype, name, function (this: Builder, ...values: unknown[]) {
      return setter.apply(advance(this, pattern), values);
    });
  }
}

/**
 * For `kind = "post"` in a subclass, where the base requires `kind`. The base's steps would call it missing, and then
 * assign `undefined` to it.
 */
function keepUnlessSet({ Builder: { prototype } }: BuilderLayout, field: BuilderField): void {
  const { $lacksField, $assignTo } = prototype as Record<string, (a: unknown, b: unknown) => unknown>;
  const { name } = field;
  const { value, set } = storesOf(field);
  defineMethod(prototype, "$lacksField", function (this: Builder, settled: unknown, supplied: unknown) {
    const given = this[value];
    this[value] = null;
    const lacksOther = $lacksField?.call(this, settled, supplied);
    this[value] = given;
    return lacksOther;
  });
  defineMethod(prototype, "$assignTo", function (this: Builder, instance: Properties, settled: unknown) {
    const made = instance[name];
    $assignTo!.call(this, instance, settled);
    if (instance[name] === undefined && !this.$isCopy && !this[set]) instance[name] = made;
  });
}

export function inheritBuilder(Base: Class, description: BuilderDescription): LinkedBuilderLayout {
  const own = describeBuilder(description);
  const inherited = published<Inherited>(Base, "builder");
  const layout = inheritLayout(Base, inherited, own, "@Builder") as LinkedBuilderLayout;
  const supplied = layout.fields.filter((field) => isSupplied(layout, field));
  layout.fields = layout.fields.map((field) =>
    supplied.includes(field) ? { ...field, required: false, defaulted: true } : field,
  );
  const joined = <Item>(first: Item[] = [], second: Item[] = []): Item[] => first.concat(second);
  // One by one: `Object.assign` would make a slow dictionary of so large an object, and each build reads it.
  layout.collected = collected;
  layout.defaults = joined(own.defaults, inherited?.defaults);
  layout.storage = joined(inherited?.storage, own.storage);
  layout.mutate = joined(inherited?.mutate, own.mutate);
  layout.mutated ??= inherited?.mutated;
  layout.validate = joined(inherited?.validate, own.validate);
  layout.finishes = inherited ? joined([inherited.finish], inherited.finishes) : [];
  layout.isSupplied = { ...inherited?.isSupplied };
  for (const field of supplied) {
    layout.isSupplied[storesOf(field).value] = true;
    field.isPlain = !(field.get || field.optional || field.fallback || field.convert || field.empty);
  }
  // If this constructor sets an optional field of the base, a copy must clear it again. The base's steps would not.
  for (const field of layout.fields) {
    if (field.optional && own.writes !== true && own.writes?.includes(field.name))
      layout.supplied.push({ ...field, stores: storesOf(field) });
  }
  if (inherited) {
    checkAgreement(own, inherited);
    layout.pattern = inherited.pattern;
    if (!own.pattern && !isMutable(inherited.pattern)) followPattern(own, inherited);
    for (const field of layout.byTable ? [] : own.fields) {
      const earlier = inherited.fields.find(({ name }) => name === field.name);
      if (earlier && ((earlier.required && !field.required) || supplied.includes(field)))
        keepUnlessSet(own, field);
    }
  }
  // A base's custom step calls `build()` by the name that it has there, and a subform calls `$create`.
  const { prototype } = layout.Builder;
  for (const name of ["$create", ...layout.finishes!]) {
    if (!hasOwn(prototype, name)) defineMethod(prototype, name, prototype[layout.finish]);
  }
  defineMethod(prototype, "$layout", layout);
  return layout;
}
