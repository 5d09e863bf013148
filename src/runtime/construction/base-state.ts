// The properties that are no field: what an undecorated base keeps, and what other code has added.
import type { Properties } from "../objects.js";
import { sameItems } from "../values/same.js";
import { refuseOpaque } from "./bases.js";
import type { LinkedLayout, Shape } from "./layout.js";
import { giveHeld, heldBy, isOrdinary, type Held } from "./properties.js";

export interface State {
  shape: Shape;
  /** What each of the shape's `others` holds. */
  held: Held[];
}

function learnOrder(instance: object, layout: LinkedLayout): boolean {
  const order = (layout.order = Object.keys(instance));
  const isUnknown = (name: string): boolean =>
    !layout.keys.includes(name) && !layout.functions!.includes(name);
  return order.length > (layout.knownCount = order.concat("").findIndex(isUnknown));
}

/** Every copy asks this, so it must stay small enough to be inlined. Most instances have the keys of the last. */
export function hasState(instance: object, layout: LinkedLayout): boolean {
  if (layout.hasUndecoratedBase) return true;
  const { order } = layout;
  let count = 0;
  for (const name in instance) if (name !== order[count++]) return learnOrder(instance, layout);
  return count > layout.knownCount;
}

function shapeOf(instance: object, layout: LinkedLayout): Shape {
  if (layout.opaque) refuseOpaque(layout);
  const { keys } = layout;
  const names = Object.getOwnPropertyNames(instance);
  if (!sameItems(names, layout.shape?.names)) {
    const others = names.filter((name) => !keys.includes(name));
    const areOrdinary = others.map((name) =>
      isOrdinary(name, Object.getOwnPropertyDescriptor(instance, name)!),
    );
    layout.shape = { names, keys, others, areOrdinary };
  }
  const shape = layout.shape!;
  const symbols = Object.getOwnPropertySymbols(instance);
  return symbols.length > 0 ? { ...shape, others: shape.others.concat(symbols) } : shape;
}

/** Deletes what the copy's constructor has set and the original lacks, such as a property that was deleted. */
function dropGained(copy: Properties, { names, keys }: Shape): void {
  let count = 0;
  for (const name in copy) {
    const isGained = name !== names[count++] && !names.includes(name) && !keys.includes(name);
    if (isGained) Reflect.deleteProperty(copy, name);
  }
}

export function stateOf(instance: Properties, layout: LinkedLayout): State {
  const shape = shapeOf(instance, layout);
  const { others, areOrdinary } = shape;
  const held = new Array<Held>(others.length);
  for (let index = 0; index < others.length; index++)
    held[index] = heldBy(instance, others[index]!, areOrdinary[index]);
  return { shape, held };
}

export function restoreState(copy: Properties, { shape, held }: State): void {
  dropGained(copy, shape);
  for (let index = 0; index < held.length; index++) giveHeld(copy, shape.others[index]!, held[index]);
}

export function stateIfAny(instance: Properties, layout: LinkedLayout): State | false {
  return hasState(instance, layout) && stateOf(instance, layout);
}

/** Takes the unset fields that the original lacks off the copy. */
export function keepAbsent(copy: Properties, { names, keys }: Pick<Shape, "names" | "keys">): void {
  for (const name of keys)
    if (copy[name] === undefined && !names.includes(name)) Reflect.deleteProperty(copy, name);
}
