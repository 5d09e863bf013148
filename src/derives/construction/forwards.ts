// The parts of a constructor's arguments that only a base outside the file can place.
import { isHandOver } from "../../read/arguments/instance.js";
import { overlaps, startsWith } from "../../read/arguments/parts.js";
import type { ArgumentUse } from "../../read/arguments/roles.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { inspectExpression } from "../../read/expressions.js";
import { forwardedField } from "../../read/fields.js";
import { allFields, ancestry, outerBase } from "../../read/lineage.js";
import type { ClassModel, Constructor } from "../../read/model.js";
import { isInside } from "../../read/nodes.js";
import { parameterAt, passedAs, type Subject } from "./candidates.js";
import { UNSEEN, type Feed, type Forward, type Trace } from "./feed.js";

function nameOf(constructor: Constructor, { part: { path } }: ArgumentUse): string | undefined {
  const last = path.at(-1);
  return path.length === 1
    ? parameterAt(constructor, path).name
    : typeof last === "string"
      ? last
      : undefined;
}

/** `next` is the trace of the next constructor, if that is in this file too. */
export function forwardsOf(
  { model, constructor }: Subject,
  feeds: Feed[],
  next: Trace | undefined,
): Forward[] {
  if (!outerBase(model)) return [];
  const { uses, handOvers } = argumentUses(constructor);
  const isKnown = (key: string): boolean =>
    allFields(model).some((field) => field.key === key) ||
    ancestry(model).some(({ instanceMembers }) => instanceMembers.has(key));

  const forwards = uses.flatMap((use): Forward[] => {
    const { part } = use;
    if (part.from !== undefined) return [];
    const forward = {
      parameter: parameterAt(constructor, part.path),
      part,
      name: nameOf(constructor, use),
      to: undefined,
    };
    if (use.kind === "store") return isKnown(use.key) ? [] : [{ ...forward, name: use.key }];
    if (use.kind !== "pass")
      return handOvers.some((call) => isHandOver(call, constructor) && isInside(use.node, call))
        ? [forward]
        : [];
    if (!next) return [{ ...forward, to: use.to }];
    return next.forwards.flatMap((inner) => {
      const passed = passedAs(use, inner.part);
      if (passed)
        return {
          ...inner,
          parameter: forward.parameter,
          part: { ...passed, without: [...(passed.without ?? []), ...(inner.part.without ?? [])] },
          name: passed.path.length === 1 ? forward.name : inner.name,
        };
      // It is one key of an object that the next constructor hands on whole.
      const isKey =
        inner.to &&
        overlaps(use.to, inner.part.path) &&
        !next.feeds.some((feed) => startsWith(use.to, feed.part.path));
      return isKey ? { ...forward, to: [...inner.to!, ...use.to.slice(inner.part.path.length)] } : [];
    });
  });
  return forwards.filter(
    ({ part }) =>
      !feeds.some((feed) => feed.part.from === undefined && startsWith(part.path, feed.part.path)),
  );
}

/**
 * What a positional constructor takes as it is and hands on, since it cannot see which fields that feeds: a whole
 * parameter, or each key of one that is destructured.
 */
export function handedOn(model: ClassModel, maker: Constructor, { feeds, forwards }: Trace): Feed[] {
  const handOvers = outerBase(model) ? argumentUses(maker).handOvers : [];
  const mentioned = new Set(handOvers.flatMap((call) => [...inspectExpression(call).variables]));
  return maker.parameters.flatMap((parameter, position): Feed[] => {
    const own = forwards.filter((forward) => forward.parameter === parameter);
    const isFed = feeds.some((feed) => feed.parameter === parameter && feed.isNamed);
    if (
      parameter.isRest ||
      isFed ||
      (!mentioned.has(parameter.name!) && (own.length === 0 || parameter.isOptional))
    )
      return [];
    const feedOf = (name: string, part: Feed["part"]): Feed => ({
      field: forwardedField(maker.owner, parameter, name, part.path.slice(1)),
      parameter,
      part,
      store: UNSEEN,
      isNamed: true,
    });
    const isByKey =
      !mentioned.has(parameter.name!) && own.every(({ name, part }) => name && part.path.length > 1);
    if (!isByKey) return [feedOf(parameter.name ?? "options", { path: [position] })];
    return [...new Map(own.map(({ name, part }) => [name, feedOf(name!, part)])).values()];
  });
}
