// The arguments of a constructor call, put together from values for their parts.
import { dot, propertyKey, type Code } from "../../expansion/code.js";
import { groupBy } from "../../maps.js";
import type { Part } from "../../read/arguments/parts.js";
import { keyName } from "../../read/nodes.js";
import type { Target } from "../target.js";
import type { Feed } from "./feed.js";
import type { Slot } from "./slots.js";

export interface Given {
  part: Part;
  /** Without one, only the objects on the way to the part are made. */
  value: Code | undefined;
  /** If the value is `undefined`, its key must be absent. */
  omitsUndefined?: boolean;
}

function isAt(depth: number): (given: Given) => boolean {
  return ({ part }) => part.path.length === depth;
}

function byStep(all: Given[], depth: number): Map<string | number, Given[]> {
  const inner = all.filter(({ part }) => part.path.length > depth);
  return groupBy(inner, ({ part }) => part.path[depth]!);
}

function items(all: Given[], depth: number): Code[] {
  const groups = byStep(all, depth);
  const tail = all.find(isAt(depth));
  const length = Math.max(0, ...[...groups.keys()].map((index) => Number(index) + 1));
  const values = Array.from({ length }, (_, index) =>
    groups.has(index) ? valueAt(groups.get(index)!, depth + 1) : undefined,
  );
  const count = values.findLastIndex((value) => value !== undefined) + 1;
  if (!tail?.value) return values.slice(0, count).map((value) => value ?? "undefined");
  const heads = Array.from({ length: tail.part.from! }, (_, index) => values[index] ?? "undefined");
  return [...heads, `...(${tail.value} || [])`];
}

function valueAt(all: Given[], depth: number): Code | undefined {
  const whole = all.find((given) => isAt(depth)(given) && given.part.from === undefined);
  const inner = all.filter((given) => given !== whole);
  if (whole?.value !== undefined || inner.length === 0) return whole?.value;
  const groups = byStep(inner, depth);
  if ([...groups.keys()].every((step) => typeof step === "number"))
    return `[${items(inner, depth).join(", ")}]`;
  const entries = [...groups].flatMap(([key, group]) => {
    const value = valueAt(group, depth + 1);
    return value === undefined ? [] : `${propertyKey(String(key))}: ${value}`;
  });
  const object = `{ ${entries.join(", ")} }`;
  return inner.some(({ omitsUndefined, value }) => omitsUndefined && value)
    ? `$$withoutUndefined(${object})`
    : object;
}

export function argumentList(all: Given[]): Code {
  return items(all, 0).join(", ");
}

/** For slots that have a feed. A parameter that may be left out is, if none of its parts has a value. */
export function argumentsOf(slots: Slot[], valueOf: (slot: Slot) => Code | undefined): Given[] {
  const values = slots.map(valueOf);
  const hasValue = new Set(slots.filter((_, index) => values[index]).map(({ feed }) => feed!.parameter));
  return slots.flatMap(({ feed, field, hasDefault }, index) => {
    const { part, parameter, holder } = feed!;
    if (parameter.isOptional && !hasValue.has(parameter)) return [];
    const mayBeUnset = hasDefault || field.type.optional || parameter.isOptional;
    return { part, value: values[index], omitsUndefined: mayBeUnset && !!holder };
  });
}

/** An instance's value, as a copy's constructor may be given it: what that changes in place is copied first. */
export function safeFrom({ changeDepth, isLent }: Feed, value: Code): Code {
  // Only collections: the function may well know another object by its identity.
  if (!changeDepth) return isLent ? `$$copyCollection(${value})` : value;
  return `$$shallowCopy(${value}${changeDepth > 1 ? `, ${changeDepth}` : ""})`;
}

/** The creator of the class, as a function that is called on the class. */
export function creatorOf({ model, self }: Target): Code | undefined {
  const key = model.creator && keyName(model.creator.site.node.key);
  return key && dot(self, key);
}

/** The call that makes an instance: of the `@Creator`, or else of the constructor. */
export function callMaker(target: Target, given: Given[]): Code {
  return `${creatorOf(target) ?? `new ${target.self}`}(${argumentList(given)})`;
}
