// The plan of a class whose base is in another file, and may have `@Extract` too.
import { isPassed, isSupplied } from "../runtime/construction/feeds.js";
import { inheritLayout } from "../runtime/construction/inherit.js";
import { checkUnread, instantiate, writeField } from "../runtime/construction/instance.js";
import { describe, type Class, type Layout, type LinkedLayout } from "../runtime/construction/layout.js";
import { published } from "../runtime/published.js";
import type { ConstructedField, FieldPlan, Plan } from "./plan.js";

function create(layout: LinkedLayout<ConstructedField>, fields: FieldPlan[], extracted: unknown[]): object {
  const given = new Map(fields.map(({ name }, index) => [name, extracted[index]]));
  const values = new Map(
    layout.fields.map((field) => [
      field,
      given.get(field.name) === undefined ? field.fallback?.() : given.get(field.name),
    ]),
  );
  const instance = instantiate(layout, (field) => values.get(field));
  for (const [field, value] of values) {
    if (value === undefined || (isPassed(layout.passed, field.name) && !field.again)) continue;
    checkUnread(layout, field);
    writeField(instance, field, value);
  }
  for (const [field, value] of values) {
    if (value === undefined && field.compute) writeField(instance, field, field.compute(instance));
  }
  (instance as { $check?(): void }).$check?.();
  return instance;
}

/** Called by generated code. Without a base that has `@Extract`, the class's own plan is all there is. */
export function extractInheriting(Base: Class, own: Plan<object>): Plan<object> {
  const base = published<Plan<object>>(Base, "extract");
  if (!base) return own;
  if (!base.layout) {
    throw new TypeError(
      `${own.name} cannot extract the fields of ${base.name}, which an older babel-plugin-derive compiled. Compile ${base.name} again.`,
    );
  }
  const inherited = base.layout();
  const ofBase = "feeds" in inherited ? (inherited as Layout<ConstructedField>) : describe(inherited);
  const description = describe(own.layout!());
  const layout = inheritLayout(Base, ofBase, description, "@Extract");
  const isDeclared = ({ name }: FieldPlan): boolean =>
    description.fields.some((field) => field.name === name);
  // A parameter that is only handed on has a plan for when the base has no fields of its own.
  const ownFields = own.fields.filter(isDeclared);
  const kept = base.fields.flatMap((field) => {
    if (isDeclared(field)) return ownFields.filter(({ name }) => name === field.name);
    return isSupplied(layout, field) ? { ...field, required: undefined } : field;
  });
  const fields = [...kept, ...ownFields.filter((field) => !kept.includes(field))];
  return { ...own, fields, create: (values) => create(layout, fields, values), layout: () => layout };
}
