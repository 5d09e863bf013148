// Joins a builder to that of a base outside its file, once, when it is first used.
import { inheritLayout } from "../construction/inherit.js";
import type { Class } from "../construction/layout.js";
import { hasOwn } from "../objects.js";
import { published } from "../published.js";
import {
  adopt,
  defineMethod,
  describeBuilder,
  type Builder,
  type BuilderDescription,
  type BuilderField,
  type BuilderLayout,
  type LinkedBuilderLayout,
} from "./layout.js";
import { advance, isMutable } from "./steps.js";
import { collected, storesOf } from "./stores.js";

type Inherited = BuilderLayout & Partial<LinkedBuilderLayout>;

export function builderBase(Base: Class): unknown {
  return published<BuilderLayout>(Base, "builder")?.Builder ?? function () {};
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

/** Whether the `defaults` of one class may fill a field of another, which its steps know nothing of. */
function reaches({ defaults = [] }: BuilderLayout, fields: BuilderField[]): boolean {
  const unfilled = fields.filter((field) => !field.fallback && !field.defaulted && !field.compute);
  return defaults.some(({ names }) => unfilled.some(({ name }) => names?.includes(name) ?? true));
}

export function inheritBuilder(Base: Class, description: BuilderDescription): LinkedBuilderLayout {
  const own = describeBuilder(description);
  const inherited = published<Inherited>(Base, "builder");
  const layout = inheritLayout(Base, inherited, own, "@Builder") as LinkedBuilderLayout;
  const isSupplied = (field: BuilderField): boolean =>
    layout.supplied.includes(field) ||
    layout.passed.some(({ name, isOptional }) => isOptional && name === field.name);
  const supplied = layout.fields.filter(isSupplied);
  layout.fields = layout.fields.map((field) =>
    supplied.includes(field) ? { ...field, required: false, defaulted: true } : field,
  );
  const joined = <Item>(first: Item[] = [], second: Item[] = []): Item[] => first.concat(second);
  // One by one: `Object.assign` would make a slow dictionary of so large an object, and each build reads it.
  layout.collected = collected;
  layout.defaults = joined(own.defaults, inherited?.defaults);
  layout.storage = joined(inherited?.storage, own.storage);
  layout.mutate = joined(inherited?.mutate, own.mutate);
  layout.validate = joined(inherited?.validate, own.validate);
  layout.finishes = inherited ? joined([inherited.finish], inherited.finishes) : [];
  layout.isSupplied = { ...inherited?.isSupplied };
  for (const field of supplied) {
    layout.isSupplied[storesOf(field).value] = true;
    field.isPlain = !(field.get || field.optional || field.fallback || field.convert || field.empty);
  }
  if (inherited) {
    checkAgreement(own, inherited);
    layout.pattern = inherited.pattern;
    if (!own.pattern && !isMutable(inherited.pattern)) followPattern(own, inherited);
    const isFilledWrongly =
      reaches(inherited, own.fields.concat(supplied)) || supplied.some(({ zero }) => zero);
    if (isFilledWrongly || reaches(own, inherited.fields)) layout.isCompiled = false;
  }
  // A base's custom step calls `build()` by the name that it has there, and a subform calls `$create`.
  const { prototype } = layout.Builder;
  for (const name of ["$create", ...layout.finishes!]) {
    if (!hasOwn(prototype, name)) defineMethod(prototype, name, prototype[layout.finish]);
  }
  return adopt(layout);
}
