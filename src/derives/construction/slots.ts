import type { UserCode } from "../../options/readers.js";
import { isCreator } from "../../read/arguments/instance.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { declaresLocally, topLevelAssignments } from "../../read/constructor.js";
import { inspectExpression } from "../../read/expressions.js";
import { declaredKeys } from "../../read/declared-keys.js";
import { forwardedField, parameterFor } from "../../read/fields.js";
import { allFields, ancestry, effectiveConstructor } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Constructor, Field } from "../../read/model.js";
import { isInside } from "../../read/nodes.js";
import { readType } from "../../read/types.js";
import { isErrorMessage } from "./errors.js";
import type { Feed, Trace } from "./feed.js";
import { handedOn } from "./forwards.js";
import { traceConstructor } from "./trace.js";
import { isClearedAfter, mayStoreArgument } from "./writes.js";

/** How one field of a class gets its value when the class is constructed. */
export interface Slot {
  field: Field;
  /** The part of the constructor's arguments that fills it. Without one it is assigned afterwards. */
  feed?: Feed;
  /** The class gives it a value if the caller does not. */
  hasDefault: boolean;
  /** A property's initializer that the constructor would overwrite with `undefined`, so it must be passed in. */
  passedDefault?: UserCode;
  /** A constructor sets it, and needs no argument for that. */
  isSupplied?: boolean;
  /** Its default is the last resort: `@New` takes the field all the same, and zeros and `defaults` come first. */
  isLastResort?: boolean;
  /** It is seen to end up with exactly what the constructor is given, so a copy need not put its value back. */
  isVerbatim?: boolean;
  /** Giving it to the constructor may not be enough to set it. */
  isAssignedToo?: boolean;
}

export interface Slots extends Trace {
  /** What generated code calls: the `@Creator`, or else the constructor, if this file has it. */
  maker: Constructor | undefined;
  /** Base first. Includes, for positional constructors, the parameters that go on to a base in another file. */
  all: Slot[];
  byField: Map<Field, Slot>;
  /** The message that a built-in error must be given, as a field for a builder to set. */
  message: Slot | undefined;
}

export function hasFirmDefault({ hasDefault, isLastResort }: Slot): boolean {
  return hasDefault && !isLastResort;
}

/** A field's initializer, if it means the same outside the constructor. */
export function portableInitializer({ initializer, owner }: Field): UserCode | undefined {
  if (!initializer) return undefined;
  const { usesThis, variables } = inspectExpression(initializer);
  const site = owner.ownConstructor?.site;
  const isLocal = (name: string): boolean => declaresLocally(owner.ownConstructor!, name);
  const needsConstructor = usesThis || (isInside(initializer, site?.node) && [...variables].some(isLocal));
  return needsConstructor ? undefined : { node: initializer, owner };
}

/** In TypeScript, a parameter that must be given has no use for its fallback. */
function takesFallback({ parameter, part }: Feed, { owner, site }: Constructor): boolean {
  const { isOptional, annotation } = parameter;
  const mustBeGiven =
    owner.file.isTypeScript &&
    part.path.length === 1 &&
    !isOptional &&
    !(annotation && readType(annotation, site).optional);
  return !!part.fallback && !mustBeGiven;
}

function initialValue(field: Field): Pick<Slot, "hasDefault" | "passedDefault"> {
  const isAssigned = isInside(field.initializer ?? field.node, field.owner.ownConstructor?.site.node);
  const passedDefault = isAssigned ? undefined : portableInitializer(field);
  return { passedDefault, hasDefault: passedDefault !== undefined };
}

function namedSlot(feed: Feed, maker: Constructor): Slot {
  const { field, parameter } = feed;
  const { initializer, owner } = field;
  if (parameter.initializer || parameter.isRest) return { field, hasDefault: !parameter.isRest };
  if (!isCreator(maker) && initializer && isInside(initializer, owner.ownConstructor?.site.node))
    return { field, hasDefault: owner === maker.owner || parameter.isOptional };
  if (initializer && initialValue(field).hasDefault) return { field, ...initialValue(field) };
  return { field, hasDefault: !field.type.optional && takesFallback(feed, maker), isLastResort: true };
}

/** What a parameter that may be left out stores is set without it too, so it has a default. */
function fedSlot(feed: Feed, unfed: Slot, maker: Constructor, isSplit: boolean): Slot {
  const { field, parameter, isCopiedIn } = feed;
  if (feed.isNamed || feed.whole) return namedSlot(feed, maker);
  if (isSplit) return unfed;
  const hasFallback = takesFallback(feed, maker);
  const initial =
    hasFallback || isCopiedIn ? { hasDefault: hasFallback || unfed.hasDefault } : initialValue(field);
  return parameter.isOptional ? { ...unfed, passedDefault: initial.passedDefault } : { field, ...initial };
}

function withFeed(model: ClassModel, slot: Slot, feed: Feed, maker: Constructor): Slot {
  const { field, place, part, parameter, isNamed, isCopiedIn, isChangedInPlace } = feed;
  const isCleared = !!place && isClearedAfter(model, field, place);
  const isCertain = !!place && !isCleared && !feed.isExposed && !argumentUses(maker).returnsEarly;
  const keepsUndefined = isCopiedIn ? !slot.hasDefault : !part.fallback || !field.type.optional;
  const isVerbatim =
    isCertain && keepsUndefined && part.fallback !== "other" && part.from === undefined && !isChangedInPlace;
  const isLost = isNamed
    ? isCleared || !!feed.isStoredFromOther || (!isCreator(maker) && !mayStoreArgument(model, field))
    : !!place && !isCertain;
  return {
    ...slot,
    feed,
    isVerbatim,
    isAssignedToo: isLost || (!isNamed && !feed.whole && parameter.isOptional && !isVerbatim),
  };
}

function messageSlot(
  model: ClassModel,
  all: Slot[],
  maker: Constructor,
  { forwards }: Trace,
): Slot | undefined {
  const forward = forwards.find((each) => each.to && isErrorMessage(model, each));
  if (!forward || forward.parameter.isOptional) return undefined;
  const { parameter, part } = forward;
  const namesake = all.find(({ field }) => field.name === "message");
  if (namesake)
    return namesake.field.origin === "forwarded" && !namesake.field.type.optional ? namesake : undefined;
  const keys = part.path.slice(1);
  const field = forwardedField(maker.owner, parameter, "message", keys);
  const isOptional =
    field.type.optional ||
    declaredKeys(parameter.annotation, keys.slice(0, -1), maker.site)?.get(String(keys.at(-1))) === false;
  return part.fallback || isOptional
    ? undefined
    : { field, feed: { field, parameter, part, isNamed: true }, hasDefault: false };
}

function readSlots(model: ClassModel): Slots {
  const maker = model.creator ?? effectiveConstructor(model);
  const trace = maker ? traceConstructor(model, maker) : { feeds: [], forwards: [], needs: [] };
  const feeds = new Map(trace.feeds.map((feed) => [feed.field, feed]));
  const split = new Set(trace.feeds.flatMap(({ whole, parameter }) => (whole ? parameter : [])));
  const constructors = ancestry(model).flatMap(({ ownConstructor }) => ownConstructor ?? []);
  const assigned = new Set(constructors.flatMap((each) => topLevelAssignments(each).map(({ key }) => key)));
  const all = allFields(model).map((field): Slot => {
    const isFromBase = !!parameterFor(field.name, field.owner.ownConstructor?.parameters ?? []);
    const isSupplied = isFromBase || (field.origin !== "assignment" && assigned.has(field.key));
    const unfed = { field, hasDefault: isSupplied || !!field.initializer, isSupplied };
    const feed = feeds.get(field);
    return feed
      ? withFeed(model, fedSlot(feed, unfed, maker!, split.has(feed.parameter)), feed, maker!)
      : unfed;
  });

  for (const feed of maker ? handedOn(model, maker, trace) : []) {
    const isEarlier = (slot: Slot): boolean =>
      !!slot.feed?.isNamed && slot.feed.parameter.node.start! <= feed.parameter.node.start!;
    const [previous] = all
      .filter(isEarlier)
      .sort((a, b) => a.feed!.parameter.node.start! - b.feed!.parameter.node.start!)
      .slice(-1);
    const slot =
      feed.part.path.length === 1
        ? namedSlot(feed, maker!)
        : { field: feed.field, hasDefault: !!feed.part.fallback };
    all.splice(previous ? all.indexOf(previous) + 1 : 0, 0, { ...slot, feed });
  }
  const message = maker && messageSlot(model, all, maker, trace);
  const byField = new Map([...all, ...(message ? [message] : [])].map((slot) => [slot.field, slot]));
  return { ...trace, maker, all, byField, message };
}

export const slotsOf = memoized(readSlots);

/** The fields that the constructor is given. */
export function fedSlots(model: ClassModel): Slot[] {
  return slotsOf(model).all.filter(({ feed, field }) => feed && field.origin !== "forwarded");
}
