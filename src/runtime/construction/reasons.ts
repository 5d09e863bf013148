// Every reason why the steps of a class and its bases would not be right together.
import { isFunction } from "../objects.js";
import { isPassed, isSupplied } from "./feeds.js";
import type { FieldLayout, Joining, Layout } from "./layout.js";

/** What `@Builder` adds that matters here. */
type Field = FieldLayout & { fallback?: unknown; defaulted?: boolean; compute?: unknown; zero?: unknown };
type WithDefaults = Layout<Field> & { defaults?: { names?: string[] }[] };

function hasCode(field: FieldLayout, except?: string): boolean {
  return !!field.bound || Object.entries(field).some(([name, value]) => isFunction(value) && name !== except);
}

/** Whether the `defaults` of one class may fill these fields of another. */
function reaches({ defaults = [] }: WithDefaults, fields: Field[]): boolean {
  return defaults.some(({ names }) => fields.some(({ name }) => names?.includes(name) ?? true));
}

function unfilled(fields: Field[]): Field[] {
  return fields.filter((field) => !field.fallback && !field.defaulted && !field.compute);
}

/** The name of the first reason that holds. `own` is the class's layout before it was joined to its base's. */
export function tableReason(joining: Joining, own: WithDefaults, hasClassBetween: boolean): string | false {
  const { Base, layout, ofBase } = joining;
  const inherited = joining.inherited ?? {
    ...own,
    fields: [],
    defaults: [],
    isCompiled: true,
    byTable: false,
  };
  const { functions = [], fills = [], writes = [] } = own;
  const isFed = ({ name }: Field): boolean => isPassed(layout.feeds, name);
  const supplied: Field[] = layout.fields.filter((field) => isSupplied(layout, field));
  const earlierOf = ({ name }: Field): Field | undefined =>
    inherited.fields.find((each) => each.name === name);
  // Both classes' steps assign such a field, which is only right if they agree on it.
  const isAtOdds = (field: Field, earlier = earlierOf(field)): boolean =>
    !!earlier &&
    (hasCode(earlier) ||
      hasCode(field, "fallback") ||
      earlier.fixed !== field.fixed ||
      reaches(inherited, [field]) ||
      ((isFed(field) || isPassed(ofBase, field.name)) &&
        (!layout.isVerbatim || earlier.optional !== field.optional)));

  const reasons = {
    // A `@Creator`, a constructor that freezes or changes what it hands on, or a global base.
    constructor: !own.isCompiled,
    base: !inherited.isCompiled && inherited.byTable !== false,
    arguments: joining.isRearranged || (hasClassBetween && inherited.fields.some(isFed)),
    // Its message is made from its arguments.
    error: Base.prototype instanceof Error,
    accessor: own.fields.some(
      (field) => field.name in Base.prototype && (layout.hasUndecoratedBase || isFed(field)),
    ),
    redeclared: own.fields.some((field) => isAtOdds(field)),
    // The base's steps trust that its constructor has the last word on what it takes.
    overwritten: inherited.fields.some(
      (field) =>
        functions.includes(field.name) ||
        (isFed(field) && (writes === true || writes.concat(fills).includes(field.name))),
    ),
    read: own.fields.some(
      ({ name, fixed }) => !fixed && !isPassed(layout.passed, name) && layout.reads!.includes(name),
    ),
    defaults:
      reaches(inherited, unfilled(own.fields.concat(supplied))) ||
      reaches(own, unfilled(inherited.fields)) ||
      supplied.some(({ zero }) => zero),
  };
  return (Object.keys(reasons) as (keyof typeof reasons)[]).find((name) => reasons[name]) ?? false;
}
