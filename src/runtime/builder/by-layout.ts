// `build()` and `toBuilder()` where no compiled steps serve. They must give what those give.
import { carryProperties } from "../construction/base-state.js";
import { refuseOpaque } from "../construction/bases.js";
import { isPassed } from "../construction/feeds.js";
import { checkUnread, instantiate, readField, writeField } from "../construction/instance.js";
import { dataOf, isOwnFunction } from "../construction/own-functions.js";
import { hasOwn, isGiven, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import type { Builder, BuilderField, LinkedBuilderLayout } from "./layout.js";
import { refuseMissing } from "./missing.js";
import { collected, isFinished, isSet, storesOf, unshared } from "./stores.js";

export function toBuilderByLayout(instance: Properties, layout: LinkedBuilderLayout): Builder {
  refuseOpaque(layout, "@Builder");
  const builder = new layout.Builder();
  const state = Object.create(null) as Properties;
  carryProperties(instance, state, layout.keys);
  builder.$baseState = state;
  for (const field of layout.fields) {
    const { value, was, kept } = storesOf(field);
    const held = readField(instance, field);
    const isOwn = isOwnFunction(instance, held);
    if (isOwn && isPassed(layout.passed, field.name)) builder[value] = dataOf(instance, held);
    if (field.compute || isOwn) continue;
    builder[value] = builder[was] = unshared(held, field);
    builder[kept] = true;
  }
  return builder;
}

/** `made` keeps what each `defaults` function has returned. */
function defaultOf(field: BuilderField, layout: LinkedBuilderLayout, made: Properties[]): unknown {
  if (field.fallback) return field.empty && !field.custom ? shallowCopy(field.fallback()) : field.fallback();
  if (field.defaulted || field.compute) return undefined;
  let value: unknown;
  layout.defaults!.forEach((source, index) => {
    if (value !== undefined || source.names?.includes(field.name) === false) return;
    const given = (made[index] ??= source.make());
    if (isGiven(given, field.name)) value = given[field.name];
  });
  return value === undefined ? field.zero?.() : value;
}

function settledValues(builder: Builder, layout: LinkedBuilderLayout): Map<BuilderField, unknown> {
  const values = new Map<BuilderField, unknown>();
  const made: Properties[] = [];
  for (const field of layout.fields) {
    const wasSet = isSet(builder, field);
    const value = wasSet ? collected(builder, field) : defaultOf(field, layout, made);
    if (wasSet || field.fallback || value !== undefined) values.set(field, value);
  }
  refuseMissing(
    layout.name,
    layout.fields.filter((field) => field.required && !values.has(field)),
  );
  values.forEach((value, field) => {
    if (value === undefined || !isSet(builder, field) || isFinished(builder, field)) return;
    checkUnread(layout, field, "@Builder");
    if (field.convert) values.set(field, field.convert(value));
  });
  return values;
}

/** An error that makes its message from its arguments gets a new one when those change. */
function restoreBaseState(builder: Builder, instance: Properties, layout: LinkedBuilderLayout): void {
  const hasNewArguments = layout.fields.some(
    (field) => isPassed(layout.passed, field.name) && !isFinished(builder, field),
  );
  const makesMessage =
    instance instanceof Error &&
    hasOwn(instance, "message") &&
    !layout.forwards?.some(([, , name]) => name === "?message");
  carryProperties(
    builder.$baseState as Properties,
    instance,
    hasNewArguments && makesMessage ? ["message", "stack"] : [],
  );
}

export function buildByLayout(builder: Builder, layout: LinkedBuilderLayout): Properties {
  const values = settledValues(builder, layout);
  const instance = instantiate(layout, (field) =>
    field.inPlace && isFinished(builder, field) ? shallowCopy(values.get(field)) : values.get(field),
  );
  if (builder.$baseState) restoreBaseState(builder, instance, layout);
  values.forEach((value, field) => {
    const isTaken =
      isPassed(layout.passed, field.name) && !field.again && (value !== undefined || !field.defaulted);
    if (!isTaken || isFinished(builder, field)) writeField(instance, field, value);
  });
  for (const field of layout.fields) {
    if (field.compute && !values.has(field)) writeField(instance, field, field.compute(instance));
  }
  for (const validate of layout.validate!) validate(instance);
  (instance as { $check?(): void }).$check?.();
  return instance;
}

/** For a field that the base's steps leave to its constructor, and this class's constructor has set on its own. */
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
  checkUnread(layout, field, "@Builder");
  writeField(instance, field, value);
}
