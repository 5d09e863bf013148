// Making an instance, and reaching its fields, by a layout.
import { hasOwn, prototypeOf, typeName, type Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import { argumentsFor, isPassed } from "./feeds.js";
import { restore } from "./frozen.js";
import type { Class, FieldLayout, LinkedLayout } from "./layout.js";
import { rebound } from "./own-functions.js";

export function instantiate<Field extends FieldLayout>(
  { owner, creator, passed, fields }: LinkedLayout<Field>,
  valueOf: (field: Field) => unknown,
): Properties {
  const values = argumentsFor(passed, (name) => valueOf(fields.find((field) => field.name === name)!));
  return creator ? creator.create(...values) : new owner(...values);
}

/** Whether the constructor has the last word on a value that it is given for the field. */
export function isTaken({ passed }: LinkedLayout, field: FieldLayout): boolean {
  return !field.again && isPassed(passed, field.name);
}

/** An instance's value, as the constructor of its copy may be given it. */
export function safeArgument({ inPlace, lent }: FieldLayout, value: unknown): unknown {
  if (inPlace) return shallowCopy(value, +inPlace);
  return lent ? copyCollection(value) : value;
}

export function readField(instance: object, field: FieldLayout): unknown {
  return field.get ? field.get(instance) : (instance as Properties)[field.name];
}

export function writeField(instance: Properties, field: FieldLayout, given: unknown): void {
  const current = readField(instance, field);
  const value = field.bound && !field.marked ? rebound(current, given) : given;
  if (Object.is(current, value)) return;
  if (field.set) field.set(instance, value);
  // An accessor is no property of the instance, and can be set on a frozen one.
  else if (Object.isExtensible(instance) || !hasOwn(instance, field.name)) instance[field.name] = value;
  else restore(instance, field.name, value, typeName(instance));
}

export function checkUnread(layout: LinkedLayout, { name }: FieldLayout): void {
  if (!layout.reads!.includes(name) || isPassed(layout.passed, name)) return;
  throw new TypeError(
    `${layout.decorator} cannot set "${name}" of ${layout.name}: a base class reads it while it is constructed. Make it a parameter of the constructor of ${layout.name}.`,
  );
}

export function requireClass(instance: object, { prototype }: Class, name: string, decorator: string): void {
  if (prototypeOf(instance) === prototype) return;
  const subclass = typeName(instance);
  throw new TypeError(
    `Cannot copy a ${subclass} as a ${name}: it would lose its class and its own fields. Add ${decorator} to ${subclass}.`,
  );
}

/** Stands in for a class, to learn what a base's step would give its constructor. */
export function Arguments(...values: unknown[]): unknown[] {
  return values;
}

export function withoutUndefined(given: Properties): Properties {
  const defined: Properties = {};
  for (const name of Object.keys(given)) if (given[name] !== undefined) defined[name] = given[name];
  return defined;
}
