// Which field each part of a constructor's arguments feeds.
import { isCreator } from "../../read/arguments/instance.js";
import { isSamePath, startsWith, type Path } from "../../read/arguments/parts.js";
import type { ArgumentUse } from "../../read/arguments/roles.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { allFields, effectiveConstructor } from "../../read/lineage.js";
import type { ClassModel, Constructor, Parameter } from "../../read/model.js";
import { storedCandidates, type Subject } from "./candidates.js";
import { chooseFeeds, wholeOf } from "./choose.js";
import { isRemadeObject, type Feed, type Need, type Trace } from "./feed.js";
import { forwardsOf } from "./forwards.js";
import { needsOf } from "./needs.js";
import { fillDepth } from "./writes.js";

/** An optional object is not passed if the constructor would then act otherwise, as with `if (options) …`. */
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
  const isOnlyCopied = feeds.every((feed) => feed.parameter !== parameter || feed.holder === "assigned");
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

function withDetails({ model, constructor }: Subject, feed: Feed, next: Trace | undefined): Feed {
  const { field, part, parameter, store, isNamed } = feed;
  const { uses, changed, lent, merged } = argumentUses(constructor);
  const inner = next?.feeds.find((each) => each.field === field);
  const isNamesake =
    !isNamed && (part.path.length > 1 || part.from !== undefined) && parameter.name === field.stem;
  const showsHolder = (use: ArgumentUse): boolean =>
    use.kind === "check" && part.path.length > use.part.path.length && startsWith(part.path, use.part.path);
  return {
    ...feed,
    whole:
      isNamesake && (part.from !== undefined || part.path.at(-1) === parameter.name)
        ? wholeOf(constructor, parameter)
        : undefined,
    store: store.place && uses.some(showsHolder) ? { kind: "exposed", place: store.place } : store,
    holder:
      feed.holder ?? (merged.some((path) => isSamePath(path, part.path.slice(0, -1))) ? "merged" : undefined),
    changeDepth: Math.max(
      inner?.changeDepth ?? 0,
      fillDepth(model, field),
      ...changed.map((path) => (startsWith(path, part.path) ? path.length - part.path.length + 1 : 0)),
    ),
    isLent: inner?.isLent || (isRemadeObject(feed) && lent.some((path) => isSamePath(path, part.path))),
  };
}

export function traceConstructor(model: ClassModel, constructor: Constructor, maySplit = true): Trace {
  const subject = { model, constructor };
  const following = nextConstructor(constructor);
  const next = following && traceConstructor(model, following);
  const chosen = chooseFeeds(subject, storedCandidates(subject, next?.feeds ?? []), maySplit);
  const forwards = forwardsOf(subject, chosen, next);
  const given = [...chosen, ...forwards].flatMap(({ part }) => (part.path.length > 0 ? [part.path] : []));
  const needs = needsOf(constructor, given, next?.needs ?? []);
  const isNamesake = ({ parameter }: Need): boolean =>
    allFields(model).some(({ stem }) => stem === parameter.name);
  if (maySplit && needs.some(isNamesake)) return traceConstructor(model, constructor, false);
  const unsafe = constructor.parameters.filter(
    (parameter) => !isSafeToGive(parameter, chosen, { needs }, constructor),
  );
  const feeds = chosen.filter(({ parameter, isNamed }) => isNamed || !unsafe.includes(parameter));
  return { feeds: feeds.map((feed) => withDetails(subject, feed, next)), forwards, needs };
}
