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
import { UNSEEN, type Feed, type Trace } from "./feed.js";
import { handedOn } from "./forwards.js";
import { traceConstructor } from "./trace.js";
import { isClearedAfter, mayStoreArgument } from "./writes.js";

/** How a caller's value gets into a field. */
export type Way =
  /** It is assigned once the constructor has returned. */
  | "assigned"
  /** The constructor is given it, and is seen to store exactly that. */
  | "stored"
  /** The constructor is given it, and may change it. So a copy puts an unchanged value back. */
  | "converted"
  /** The constructor is given it, and may lose it. So it is assigned as well. */
  | "both";

/** What gives a field a value if the caller does not. */
export type Default =
  | "none"
  /** Its initializer, or a default for its part of the arguments. */
  | "initial"
  /** A constructor sets it, and needs no argument for that. */
  | "supplied"
  /** `this.x = x ?? 0`. `@New` takes the field all the same, and zeros and `defaults` come first. */
  | "lastResort";

interface Defaulting {
  default: Default;
  /** A property's initializer that the constructor would overwrite with `undefined`, so it must be passed in. */
  passedDefault?: UserCode;
}

/** How one field of a class gets its value when the class is constructed. */
export interface Slot extends Defaulting {
  field: Field;
  /** The part of the constructor's arguments that fills it, unless it is `"assigned"`. */
  feed?: Feed;
  way: Way;
  /** Short for a `default` other than `"none"`. */
  hasDefault: boolean;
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

function slotOf(field: Field, defaulting: Defaulting, way: Way, feed?: Feed): Slot {
  return { ...defaulting, field, feed, way, hasDefault: defaulting.default !== "none" };
}

export function hasFirmDefault(slot: Slot): boolean {
  return slot.default === "initial" || slot.default === "supplied";
}

/** Whether the constructor gives a copy the original's value. In JavaScript, any field may hold `undefined`. */
export function survivesConstructor({ way, feed, field }: Slot): boolean {
  return way === "stored" && (field.owner.file.isTypeScript || !feed!.part.fallback);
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

/** In TypeScript, the `?? 0` after a required parameter is no default: callers must still give it. */
function takesFallback({ parameter, part }: Feed, { owner, site }: Constructor): boolean {
  const { isOptional, annotation } = parameter;
  const mustBeGiven =
    owner.file.isTypeScript &&
    part.path.length === 1 &&
    !isOptional &&
    !(annotation && readType(annotation, site).optional);
  return !!part.fallback && !mustBeGiven;
}

function initialIf(hasDefault: boolean): Defaulting {
  return { default: hasDefault ? "initial" : "none" };
}

function passedInitializer(field: Field): Defaulting {
  const isAssigned = isInside(field.initializer ?? field.node, field.owner.ownConstructor?.site.node);
  const passedDefault = isAssigned ? undefined : portableInitializer(field);
  return { passedDefault, ...initialIf(!!passedDefault) };
}

function namedDefault(feed: Feed, maker: Constructor): Defaulting {
  const { field, parameter } = feed;
  const { initializer, owner } = field;
  if (parameter.initializer || parameter.isRest) return initialIf(!parameter.isRest);
  if (!isCreator(maker) && initializer && isInside(initializer, owner.ownConstructor?.site.node))
    return initialIf(owner === maker.owner || parameter.isOptional);
  const passed = passedInitializer(field);
  if (passed.passedDefault) return passed;
  return { default: !field.type.optional && takesFallback(feed, maker) ? "lastResort" : "none" };
}

/** In `constructor(o?) { this.x = o?.x ?? 0 }`, `x` is set even without `o`. So it counts as having a default. */
function fedDefault(feed: Feed, unfed: Defaulting, maker: Constructor, isSplit: boolean): Defaulting {
  if (feed.isNamed || feed.whole) return namedDefault(feed, maker);
  if (isSplit) return unfed;
  const hasFallback = takesFallback(feed, maker);
  const initial =
    hasFallback || feed.holder === "assigned"
      ? initialIf(hasFallback || unfed.default !== "none")
      : passedInitializer(feed.field);
  return feed.parameter.isOptional ? { ...unfed, passedDefault: initial.passedDefault } : initial;
}

function wayOf(model: ClassModel, feed: Feed, defaulting: Defaulting, maker: Constructor): Way {
  const { field, store, part, parameter, isNamed } = feed;
  const isCleared = !!store.place && isClearedAfter(model, field, store.place);
  const isCertain = store.kind === "plain" && !isCleared && !argumentUses(maker).returnsEarly;
  const isLost = isNamed
    ? isCleared || store.kind === "other" || (!isCreator(maker) && !mayStoreArgument(model, field))
    : !!store.place && !isCertain;
  if (isLost) return "both";
  const keepsUndefined =
    feed.holder === "assigned" ? defaulting.default === "none" : !part.fallback || !field.type.optional;
  const isAsGiven = part.fallback !== "other" && part.from === undefined && !feed.changeDepth;
  if (isCertain && keepsUndefined && isAsGiven) return "stored";
  return !isNamed && !feed.whole && parameter.isOptional ? "both" : "converted";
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
    : slotOf(field, initialIf(false), "converted", { field, parameter, part, store: UNSEEN, isNamed: true });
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
    const unfed: Defaulting = isSupplied ? { default: "supplied" } : initialIf(!!field.initializer);
    const feed = feeds.get(field);
    if (!feed) return slotOf(field, unfed, "assigned");
    const defaulting = fedDefault(feed, unfed, maker!, split.has(feed.parameter));
    return slotOf(field, defaulting, wayOf(model, feed, defaulting, maker!), feed);
  });

  for (const feed of maker ? handedOn(model, maker, trace) : []) {
    const isEarlier = (slot: Slot): boolean =>
      !!slot.feed?.isNamed && slot.feed.parameter.node.start! <= feed.parameter.node.start!;
    const [previous] = all
      .filter(isEarlier)
      .sort((a, b) => a.feed!.parameter.node.start! - b.feed!.parameter.node.start!)
      .slice(-1);
    const defaulting =
      feed.part.path.length === 1 ? namedDefault(feed, maker!) : initialIf(!!feed.part.fallback);
    all.splice(
      previous ? all.indexOf(previous) + 1 : 0,
      0,
      slotOf(feed.field, defaulting, "converted", feed),
    );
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
