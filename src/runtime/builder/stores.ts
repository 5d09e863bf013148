// Reading a builder by its layout.
import { hasState, stateOf } from "../construction/base-state.js";
import { checkUnread, readField, writeField } from "../construction/instance.js";
import { detached } from "../construction/properties.js";
import type { Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import { collect, collectCustom, type Added } from "./collections.js";
import type { Builder, BuilderField, LinkedBuilderLayout, Stores } from "./layout.js";

export function storesOf(field: BuilderField): Stores {
  const value = `_${field.name}`;
  return (field.stores ??= {
    value,
    set: `${value}$set`,
    kept: `${value}$kept`,
    was: `${value}$was`,
    added: `${value}$added`,
  });
}

/** Whether the value is still the one that `toBuilder` took from an instance. */
export function isFinished(builder: Builder, field: BuilderField): boolean {
  const { value, kept, was, added } = storesOf(field);
  return !!builder[kept] && !builder[added] && (!(was in builder) || Object.is(builder[was], builder[value]));
}

function isSetWhole(builder: Builder, field: BuilderField): boolean {
  const { value, set } = storesOf(field);
  return builder[value] !== undefined || !!builder[set] || isFinished(builder, field);
}

export function isSet(builder: Builder, field: BuilderField): boolean {
  return isSetWhole(builder, field) || !!builder[storesOf(field).added];
}

/** The value of a field that is set, with the entries that were added. */
export function collected(builder: Builder, field: BuilderField): unknown {
  const { value, added } = storesOf(field);
  if (!field.empty) return builder[value];
  const start = field.custom || isSetWhole(builder, field) ? builder[value] : field.fallback?.();
  return (field.custom ? collectCustom : collect)(start, builder[added] as Added | undefined, field.empty);
}

/** A value that a hook or a new instance can change without harm to where it came from. */
export function unshared(value: unknown, field: BuilderField): unknown {
  if (field.fixed) return value;
  return field.record ? shallowCopy(value) : copyCollection(value);
}

/** Has the builder remember the properties of the instance that are no fields, as they are now. */
export function keepState(builder: Builder, instance: Properties, layout: LinkedBuilderLayout): Builder {
  if (!layout.byTable && !hasState(instance, layout)) return builder;
  builder.$baseState = stateOf(instance, layout);
  for (const each of builder.$baseState.held)
    if (typeof each === "object" && each.value) each.value = detached(each.value, undefined, 2);
  return builder;
}

/** After `super("admin")`, assigns the value that the builder has for that field. The base's steps would not. */
export function assignSupplied(
  builder: Builder,
  instance: Properties,
  layout: LinkedBuilderLayout,
  field: BuilderField,
  settled?: Properties,
): void {
  const { value: store, set } = storesOf(field);
  const value = settled && store in settled ? settled[store] : builder[store];
  const isCleared = !field.bound && (builder.$isCopy || (field.optional && builder[set]));
  if ((value === undefined && !isCleared) || Object.is(value, readField(instance, field))) return;
  checkUnread(layout, field);
  writeField(instance, field, value);
}
