// `build()` and `toBuilder()` where no compiled steps serve. They must give what those give.
import type { Builder, BuilderField, LinkedBuilderLayout } from "../builder/layout.js";
import { refuseMissing } from "../builder/missing.js";
import { collected, isFinished, isSet, keepState, storesOf, unshared } from "../builder/stores.js";
import { keepAbsent, restoreState, type State } from "../construction/base-state.js";
import { isPassed } from "../construction/feeds.js";
import { frozenLike } from "../construction/frozen.js";
import {
  checkUnread,
  instantiate,
  isTaken,
  readField,
  safeArgument,
  writeField,
} from "../construction/instance.js";
import { dataOf, isOwnFunction } from "../construction/own-functions.js";
import { hasOwn, isGiven, type Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

export function toBuilderByLayout(instance: Properties, layout: LinkedBuilderLayout): Builder {
  const builder = keepState(new layout.Builder(), instance, layout);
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
  refuseMissing(layout, (field) => !values.has(field));
  values.forEach((value, field) => {
    if (value === undefined || !isSet(builder, field) || isFinished(builder, field)) return;
    checkUnread(layout, field);
    if (field.convert) values.set(field, field.convert(value));
  });
  return values;
}

/** An error that makes its message from its arguments gets a new one when those change. */
function restoreBaseState(
  builder: Builder,
  instance: Properties,
  layout: LinkedBuilderLayout,
  state: State,
): void {
  const hasNewArguments = layout.fields.some(
    (field) => isPassed(layout.passed, field.name) && !isFinished(builder, field),
  );
  const makesMessage =
    instance instanceof Error &&
    hasOwn(instance, "message") &&
    !layout.forwards?.some(([, , name]) => name === "?message");
  const isRemade = (name: unknown): boolean =>
    hasNewArguments && makesMessage && (name === "message" || name === "stack");
  const held = state.held.map((each, index) => (isRemade(state.shape.others[index]) ? undefined : each));
  restoreState(instance, { ...state, held });
}

export function buildByLayout(builder: Builder, layout: LinkedBuilderLayout): Properties {
  const values = settledValues(builder, layout);
  const instance = instantiate(layout, (field) =>
    isFinished(builder, field) ? safeArgument(field, values.get(field)) : values.get(field),
  );
  const isDone = (value: unknown, field: BuilderField): boolean =>
    isTaken(layout, field) && !isFinished(builder, field) && (value !== undefined || !field.defaulted);
  const state = builder.$baseState;
  if (state) {
    // As in `copyByLayout`, what the constructor has made of a new value is written again after the state.
    values.forEach((value, field) => isDone(value, field) && values.set(field, readField(instance, field)));
    restoreBaseState(builder, instance, layout, state);
  }
  values.forEach((value, field) => {
    const isPutBack = isFinished(builder, field) && isTaken(layout, field);
    if (isPutBack) writeField(instance, field, frozenLike(readField(instance, field), value));
    else if (state || !isDone(value, field)) writeField(instance, field, value);
  });
  for (const field of layout.fields) {
    const compute = field.compute ?? field.follow;
    if (compute && !values.has(field)) writeField(instance, field, compute(instance));
  }
  if (state) keepAbsent(instance, state.shape);
  for (const validate of layout.validate!) validate(instance);
  (instance as { $check?(): void }).$check?.();
  return instance;
}
