// `@With` on a class whose base is outside its file.
import { isGiven, type Properties } from "../objects.js";
import { published } from "../published.js";
import { inheritLayout } from "./inherit.js";
import { checkUnread, readField, writeField } from "./instance.js";
import {
  describe,
  type Class,
  type Description,
  type FieldLayout,
  type Layout,
  type LinkedLayout,
} from "./layout.js";
import { isOwnFunction } from "./own-functions.js";

interface CopiedField extends FieldLayout {
  into?(given: unknown): unknown;
}

export type CopyLayout = LinkedLayout<CopiedField>;

/** A wither gives one name and value, and `with` gives the changes. */
export type Changes = [name?: string, value?: unknown, changes?: Properties];

export function inheritCopying(Base: Class, description: Description<CopiedField>): CopyLayout {
  const inherited = published<Layout<CopiedField>>(Base, "with");
  const own = describe(description);
  const earlier = (name: string): CopiedField | undefined =>
    inherited?.fields.find((field) => field.name === name);
  own.copies = true;
  const layout = inheritLayout(Base, inherited, own, "@With");
  // A base's wither still reaches a field that is declared again.
  for (const field of layout.fields) {
    const { fixed = false, into } = earlier(field.name) ?? { fixed: true };
    if (!fixed) Object.assign(field, { fixed, into: field.into ?? into });
  }
  return layout;
}

/** The field's new value, in a list of one, if the caller gives it one. */
export function changeOf(field: CopiedField, given: Changes): [unknown] | undefined {
  if (field.fixed) return undefined;
  if (given[0] === field.name) return [given[1]];
  const changes = given[2];
  if (!changes || !isGiven(changes, field.name)) return undefined;
  const value = changes[field.name];
  if (value === undefined) return field.optional ? [value] : undefined;
  return [field.into ? field.into(value) : value];
}

export function copyField(
  original: Properties,
  copy: Properties,
  layout: CopyLayout,
  field: CopiedField,
  change?: [unknown],
): void {
  const value = change ? change[0] : readField(original, field);
  if (change) checkUnread(layout, field);
  if (change || !isOwnFunction(original, value)) writeField(copy, field, value);
}

/** After `super("admin")`, gives the copy its own value of that field. The base's steps would not. */
export function copySupplied(
  original: Properties,
  copy: Properties,
  layout: CopyLayout,
  field: CopiedField,
  ...changes: Changes
): void {
  copyField(original, copy, layout, field, changeOf(field, changes));
}
