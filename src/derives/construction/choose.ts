// Which of the candidates become feeds.
import { groupBy } from "../../maps.js";
import { isCreator } from "../../read/arguments/instance.js";
import { isSamePath, overlaps, startsWith, type Part } from "../../read/arguments/parts.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { mayBeLeftOut } from "../../read/constructor.js";
import { allFields } from "../../read/lineage.js";
import type { Constructor, Field, Parameter } from "../../read/model.js";
import { constructorAssignments, isSetInBranch } from "../../read/undeclared-state.js";
import { copiedKeys, fieldFinders, namedKeys, type Subject } from "./candidates.js";
import { UNSEEN, type Feed, type Store } from "./feed.js";

export function wholeOf({ parameters }: Constructor, parameter: Parameter): Part {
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

/** An overloaded constructor may use `x` both whole and as `x.x`. Such a parameter is not split. */
function isUsedWhole(constructor: Constructor, whole: Part): boolean {
  return argumentUses(constructor).uses.some(({ kind, part }) => kind !== "check" && isSamePart(part, whole));
}

function namedParameters({ model, constructor }: Subject, stored: Feed[], maySplit: boolean): Feed[] {
  const feeds = new Map<Parameter, Feed>();
  const taken = new Set<Field | undefined>([undefined]);
  const storedIn = groupBy(stored, ({ field }) => field);
  for (const find of fieldFinders(allFields(model))) {
    for (const parameter of constructor.parameters) {
      const field = parameter.name === undefined || feeds.has(parameter) ? undefined : find(parameter.name);
      const part = wholeOf(constructor, parameter);
      if (!field || taken.has(field)) continue;
      const ofField = storedIn.get(field) ?? [];
      const same = ofField.find((feed) => isSamePart(feed.part, part));
      if (!same && maySplit && isSplit(parameter, field, part, stored) && !isUsedWhole(constructor, part))
        continue;
      const isOther = (feed: Feed): boolean =>
        !!feed.store.place && !feed.part.fallback && feed.parameter !== parameter;
      const store: Store = ofField.some(isOther) ? { kind: "other" } : UNSEEN;
      taken.add(field);
      feeds.set(parameter, { part, store, ...same, field, parameter, isNamed: true });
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

/** A parameter that must be given, feeds nothing else, and is stored as it is in one branch of the constructor. */
function storedInBranch({ model, constructor }: Subject, parameter: Parameter, feeds: Feed[]): Feed[] {
  const part = wholeOf(constructor, parameter);
  const isUsed =
    feeds.some((feed) => feed.parameter === parameter) ||
    argumentUses(constructor).uses.some((use) => use.kind === "pass" && overlaps(use.part.path, part.path));
  if (isUsed || isCreator(constructor) || mayBeLeftOut(constructor, parameter)) return [];
  const field = allFields(model).find(
    (each) =>
      isSetInBranch(each) &&
      !feeds.some((feed) => feed.field === each) &&
      constructorAssignments(constructor.owner)
        .get(each.key)
        ?.some((value) => value.type === "Identifier" && value.name === parameter.name),
  );
  return field ? [{ field, parameter, part, store: UNSEEN }] : [];
}

/** First come parameters that have a field's name, then parts that are stored. `options` wins over `options.size`. */
export function chooseFeeds(subject: Subject, stored: Feed[], maySplit: boolean): Feed[] {
  const feeds = namedParameters(subject, stored, maySplit);
  const named = new Set(feeds.map(({ parameter }) => parameter));
  const isOwnKey = ({ field, part }: Feed): boolean =>
    [field.name, field.stem].includes(String(part.path.at(-1)));
  const keys = namedKeys(subject).filter(
    ({ field, parameter }) => !parameter.isOptional && !stored.some((feed) => feed.field === field),
  );
  const candidates = [...stored.filter(isOwnKey), ...keys, ...stored, ...copiedKeys(subject)]
    .filter((feed) => !named.has(feed.parameter) && (feed.store.place || !feed.parameter.isOptional))
    .filter((feed) => isWholeList(feed, stored, subject.constructor))
    .sort((a, b) => a.part.path.length - b.part.path.length);
  for (const feed of candidates) {
    if (!feeds.some(({ field, part }) => field === feed.field || clashes(part, feed.part))) feeds.push(feed);
  }
  for (const parameter of subject.constructor.parameters)
    feeds.push(...storedInBranch(subject, parameter, feeds));
  return feeds;
}
