// `@With` on a class whose base is outside its file.
import { isGiven, type Properties } from "../objects.js";
import { published } from "../published.js";
import { shallowCopy } from "../shallow-copy.js";
import { carryProperties } from "./base-state.js";
import { refuseOpaque } from "./bases.js";
import { isPassed } from "./feeds.js";
import { inheritLayout } from "./inherit.js";
import { checkUnread, instantiate, readField, writeField } from "./instance.js";
import {
  describe,
  type Class,
  type Description,
  type FieldLayout,
  type Layout,
  type LinkedLayout,
} from "./layout.js";
import { dataOf, isOwnFunction } from "./own-functions.js";

interface CopiedField extends FieldLayout {
  into?(given: unknown): unknown;
}

type CopyLayout = LinkedLayout<CopiedField>;

/** A wither gives one name and value, and `with` gives the changes. */
type Changes = [name?: string, value?: unknown, changes?: Properties];

export function inheritCopying(Base: Class, description: Description<CopiedField>): CopyLayout {
  const inherited = published<Layout<CopiedField>>(Base, "with");
  const own = describe(description);
  const earlier = (name: string): CopiedField | undefined =>
    inherited?.fields.find((field) => field.name === name);
  // A base's wither still reaches a field that is declared again.
  for (const field of own.fields) {
    const { fixed = false, into } = earlier(field.name) ?? { fixed: true };
    if (!fixed) Object.assign(field, { fixed, into: field.into ?? into });
  }
  own.copies = true;
  return inheritLayout(Base, inherited, own, "@With");
}

/** The field's new value, in a list of one, if the caller gives it one. */
function changeOf(field: CopiedField, given: Changes): [unknown] | undefined {
  if (field.fixed) return undefined;
  if (given[0] === field.name) return [given[1]];
  const changes = given[2];
  if (!changes || !isGiven(changes, field.name)) return undefined;
  const value = changes[field.name];
  if (value === undefined) return field.optional ? [value] : undefined;
  return [field.into ? field.into(value) : value];
}

function copyField(
  original: Properties,
  copy: Properties,
  layout: CopyLayout,
  field: CopiedField,
  change?: [unknown],
): void {
  const value = change ? change[0] : readField(original, field);
  if (change) checkUnread(layout, field, "@With");
  const isDone = change
    ? value !== undefined && !field.again && isPassed(layout.passed, field.name)
    : isOwnFunction(original, value);
  if (!isDone) writeField(copy, field, value);
}

/** For a field that the base's steps leave to its constructor, and this class's constructor has set on its own. */
export function copySupplied(
  original: Properties,
  copy: Properties,
  layout: CopyLayout,
  field: CopiedField,
  ...changes: Changes
): void {
  copyField(original, copy, layout, field, changeOf(field, changes));
}

export function copyByLayout(original: Properties, layout: CopyLayout, ...changes: Changes): Properties {
  refuseOpaque(layout, "@With");
  const { fields } = layout;
  const changed = fields.map((field) => changeOf(field, changes));
  const copy = instantiate(layout, (field) => {
    const kept = dataOf(original, readField(original, field));
    return (changed[fields.indexOf(field)] ?? [field.inPlace ? shallowCopy(kept) : kept])[0];
  });
  carryProperties(original, copy, layout.keys);
  fields.forEach((field, index) => copyField(original, copy, layout, field, changed[index]));
  (copy as { $check?(): void }).$check?.();
  return copy;
}
