import { slotsOf } from "../derives/construction/slots.js";
import { DERIVES } from "../derives/index.js";
import { requestOf } from "../options/requests.js";
import { effectiveConstructor, hasForeignBase } from "../read/lineage.js";
import type { ClassModel } from "../read/model.js";
import { outputOf } from "./analysis.js";
import type { Home } from "./printer.js";

const POSITIONAL = /^(New|Newtype|Make|\w+Constructor|FromComponents)$/;

/** These learn the constructor's parameters at run time, from a base that has the same decorator. */
const INHERITING = /^(Builder|With|Clone|Extract|Json)$/;

function constructsBlindly(derive: string, bases: ClassModel[], declaring: ClassModel): boolean {
  if (!INHERITING.test(derive)) return POSITIONAL.test(derive);
  return !bases.slice(bases.indexOf(declaring)).some((base) => requestOf(base, derive));
}

/** The plugin sees one file, so it cannot know that the constructor it calls with nothing needs arguments. */
export function checkInheritedConstructor({ model, hierarchy, problems }: Home): void {
  if (!hasForeignBase(model) || effectiveConstructor(model) || model.creator || model.isAbstract) return;
  const bases = hierarchy.basesOf(model);
  const constructor = bases.map(effectiveConstructor).findLast(Boolean);
  const needed = constructor?.parameters.find(({ isOptional }) => !isOptional);
  if (!constructor || !needed) return;
  const { owner } = constructor;
  const outside = bases.filter(({ file }) => file !== model.file);
  for (const { name } of DERIVES) {
    const request = requestOf(model, name);
    if (!request?.isOnClass || !constructsBlindly(name, outside, owner)) continue;
    const fix = INHERITING.test(name)
      ? `Add @${name} to ${owner.name}.`
      : `Give ${model.name} a constructor that takes it and calls super().`;
    return problems.report(
      request.use.node,
      `@${request.use.name} would not pass "${needed.name}" to the constructor of ${owner.name}, which is in another file. ${fix}`,
    );
  }
}

/** `super(id)` under a base that lacks the decorator, and so cannot say which field `id` is. */
export function warnOfUnplacedArgument({ model, hierarchy, problems }: Home): void {
  const bases = hierarchy.basesOf(model);
  const outside = bases.filter(({ file }) => file !== model.file);
  // A base that the project does not show may have the decorator.
  if (outside.length === 0 || bases[0]!.base || model.creator || model.isAbstract) return;
  const { feeds, forwards } = slotsOf(model);
  const unplaced = forwards.find(
    ({ parameter, part }) =>
      !parameter.isOptional && !part.fallback && !feeds.some((feed) => feed.parameter === parameter),
  );
  const used = new Set(outputOf(model)!.members.map(({ use }) => use.name));
  const lacking = [...used].filter(
    (name) => INHERITING.test(name) && !outside.some((base) => requestOf(base, name)),
  );
  if (!unplaced || lacking.length === 0) return;
  const decorators = lacking.map((name) => `@${name}`).join(" ");
  const base = (outside.findLast(({ ownConstructor }) => ownConstructor) ?? outside.at(-1)!).name;
  problems.warn(
    unplaced.parameter.node,
    `The members from ${decorators} on ${model.name} will throw, since only ${base} knows which field this parameter fills. Add ${decorators} to ${base}.`,
  );
}
