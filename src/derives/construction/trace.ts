// Which field each part of a constructor's arguments feeds.
import { isCreator } from "../../read/arguments/instance.js";
import { isSamePath, overlaps, startsWith, type Part, type Path } from "../../read/arguments/parts.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { allFields, effectiveConstructor } from "../../read/lineage.js";
import type { ClassModel, Constructor, Field, Parameter } from "../../read/model.js";
import { copiedKeys, fieldFinders, namedKeys, storedCandidates, type Subject } from "./candidates.js";
import type { Feed, Trace } from "./feed.js";
import { forwardsOf } from "./forwards.js";
import { needsOf } from "./needs.js";
import { isFilled } from "./writes.js";

function wholeOf({ parameters }: Constructor, parameter: Parameter): Part {
  const position = parameters.indexOf(parameter);
  return parameter.isRest ? { path: [], from: position } : { path: [position] };
}

function isSamePart(a: Part, b: Part): boolean {
  return isSamePath(a.path, b.path) && a.from === b.from;
}

function clashes(a: Part, b: Part): boolean {
  const inTail = (tail: Part, { path }: Part): boolean =>
    startsWith(tail.path, path) ||
    (startsWith(path, tail.path) && Number(path[tail.path.length]) >= tail.from!);
  if (a.from !== undefined) return inTail(a, b);
  return b.from !== undefined ? inTail(b, a) : overlaps(a.path, b.path);
}

/** Whether the parameter is taken apart: its namesake gets one piece of it, and another field another. */
function isSplit(parameter: Parameter, field: Field, whole: Part, stored: Feed[]): boolean {
  const pieces = stored.filter((feed) => feed.parameter === parameter);
  const own = pieces.find((feed) => feed.field === field);
  if (!own || isSamePart(own.part, whole)) return false;
  const isNamesake = own.part.from !== undefined || own.part.path.at(-1) === parameter.name;
  return isNamesake && pieces.some((feed) => feed.field !== field);
}

function namedParameters({ model, constructor }: Subject, stored: Feed[]): Feed[] {
  const feeds = new Map<Parameter, Feed>();
  const taken = new Set<Field | undefined>([undefined]);
  const storedIn = new Map<Field, Feed[]>();
  for (const feed of stored) storedIn.set(feed.field, [...(storedIn.get(feed.field) ?? []), feed]);
  for (const find of fieldFinders(allFields(model))) {
    for (const parameter of constructor.parameters) {
      const field = parameter.name === undefined || feeds.has(parameter) ? undefined : find(parameter.name);
      const part = wholeOf(constructor, parameter);
      if (!field || taken.has(field)) continue;
      const store = storedIn.get(field)?.find((feed) => isSamePart(feed.part, part));
      if (!store && isSplit(parameter, field, part, stored)) continue;
      taken.add(field);
      feeds.set(parameter, { part, ...store, field, parameter, isNamed: true });
    }
  }
  return [...feeds.values()];
}

/** A tail such as `list.slice(1)` can be put together again only from all that comes before it. */
function isWholeList(
  { part: { path, from }, parameter }: Feed,
  all: Feed[],
  constructor: Constructor,
): boolean {
  if (from === undefined) return true;
  const isArray =
    parameter.isRest || parameter.name === undefined || parameter.annotation?.type === "TSArrayType";
  const first = path.length === 0 ? constructor.parameters.length - 1 : 0;
  const heads = Array.from({ length: from - first }, (_, index) => [...path, first + index]);
  return isArray && heads.every((head) => all.some(({ part }) => isSamePath(part.path, head)));
}

/** A parameter that may be left out is left out, unless giving it makes no difference but the values. */
function isSafeToGive(
  parameter: Parameter,
  feeds: Feed[],
  { needs }: Pick<Trace, "needs">,
  constructor: Constructor,
): boolean {
  if (
    !parameter.isOptional ||
    feeds.some((feed) => feed.parameter === parameter && feed.part.path.length <= 1)
  )
    return true;
  const { uses, missed } = argumentUses(constructor);
  const isObject = (path: Path): boolean =>
    feeds.some(
      (feed) =>
        feed.parameter === parameter &&
        feed.part.path.length > path.length &&
        startsWith(feed.part.path, path),
    );
  const isTested = uses.some(({ kind, part }) => kind === "test" && isObject(part.path));
  const isOnlyCopied = feeds.every((feed) => feed.parameter !== parameter || feed.isCopiedIn);
  return (
    !missed.some(isObject) &&
    (!isTested || isOnlyCopied) &&
    !needs.some((need) => need.parameter === parameter)
  );
}

function nextConstructor(constructor: Constructor): Constructor | undefined {
  const { owner } = constructor;
  if (isCreator(constructor)) return effectiveConstructor(owner);
  return owner.base?.kind === "local" ? effectiveConstructor(owner.base.model) : undefined;
}

/** A name wins over a store, unless the field is stored from elsewhere. What holds a part wins over that part. */
function chooseFeeds(subject: Subject, stored: Feed[]): Feed[] {
  const feeds = namedParameters(subject, stored);
  const named = new Set(feeds.map(({ parameter }) => parameter));
  const isOwnKey = ({ field, part }: Feed): boolean =>
    [field.name, field.stem].includes(String(part.path.at(-1)));
  const keys = namedKeys(subject).filter(
    ({ field, parameter }) => !parameter.isOptional && !stored.some((feed) => feed.field === field),
  );
  const candidates = [...stored.filter(isOwnKey), ...keys, ...stored, ...copiedKeys(subject)]
    .filter((feed) => !named.has(feed.parameter) && (feed.place || !feed.parameter.isOptional))
    .filter((feed) => isWholeList(feed, stored, subject.constructor))
    .sort((a, b) => a.part.path.length - b.part.path.length);
  for (const feed of candidates) {
    if (!feeds.some(({ field, part }) => field === feed.field || clashes(part, feed.part))) feeds.push(feed);
  }
  return feeds;
}

function withDetails({ model, constructor }: Subject, feed: Feed, next: Trace | undefined): Feed {
  const { field, part, parameter, isNamed } = feed;
  const { changed, merged } = argumentUses(constructor);
  const inner = next?.feeds.find((each) => each.field === field);
  const isNamesake =
    !isNamed && (part.path.length > 1 || part.from !== undefined) && parameter.name === field.stem;
  return {
    ...feed,
    whole:
      isNamesake && (part.from !== undefined || part.path.at(-1) === parameter.name)
        ? wholeOf(constructor, parameter)
        : undefined,
    isMerged: feed.isMerged || merged.some((path) => isSamePath(path, part.path.slice(0, -1))),
    isChangedInPlace:
      inner?.isChangedInPlace ||
      changed.some((path) => startsWith(path, part.path)) ||
      isFilled(model, field),
  };
}

export function traceConstructor(model: ClassModel, constructor: Constructor): Trace {
  const subject = { model, constructor };
  const following = nextConstructor(constructor);
  const next = following && traceConstructor(model, following);
  const chosen = chooseFeeds(subject, storedCandidates(subject, next?.feeds ?? []));
  const forwards = forwardsOf(subject, chosen, next);
  const given = [...chosen, ...forwards].flatMap(({ part }) => (part.path.length > 0 ? [part.path] : []));
  const needs = needsOf(constructor, given, next?.needs ?? []);
  const unsafe = constructor.parameters.filter(
    (parameter) => !isSafeToGive(parameter, chosen, { needs }, constructor),
  );
  const feeds = chosen.filter(({ parameter, isNamed }) => isNamed || !unsafe.includes(parameter));
  return { feeds: feeds.map((feed) => withDetails(subject, feed, next)), forwards, needs };
}
