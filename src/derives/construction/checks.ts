import type { Path } from "../../read/arguments/parts.js";
import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { ancestry, hasForeignBase, outerBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field, Parameter } from "../../read/model.js";
import { isInside } from "../../read/nodes.js";
import type { Target } from "../target.js";
import type { Forward } from "./feed.js";
import { slotsOf } from "./slots.js";

/** Whether it is the message of a built-in error, which every instance can give back. */
export function isErrorMessage(model: ClassModel, { name, to }: Forward): boolean {
  const base = outerBase(model);
  if (base?.kind !== "global" || !base.name.endsWith("Error")) return false;
  return name === "message" || (String(to) === "0" && base.name !== "AggregateError");
}

function reportUnfed(target: Target, parameter: Parameter, path: Path, node = parameter.node): void {
  const { model, label } = target;
  const subject = parameter.name === undefined ? "this parameter" : `the parameter "${parameter.name}"`;
  const isFed = slotsOf(model).feeds.some((feed) => feed.parameter === parameter);
  const problem =
    path.length > 1
      ? `it needs "${path.slice(1).join(".")}", which matches no field`
      : isFed
        ? `this may need more of ${parameter.name ?? "the object"} than its fields`
        : `${subject} matches no field`;
  const advice = model.creator
    ? "Name it after the field whose value it takes."
    : "Store it in a field as it is, or put @Creator on a static method that makes the instance from its fields.";
  target.report(
    node,
    `${label} calls the ${model.creator ? "@Creator" : "constructor"} of ${model.name}, and ${problem}. ${advice}`,
  );
}

/**
 * Every required part of the arguments needs a value. `isAvailable` tells whether the derive has one for a field.
 * With `seesBase`, it learns at run time what a base in another file takes.
 */
export function checkParameters(
  target: Target,
  isAvailable: (field: Field) => boolean,
  seesBase: boolean,
): void {
  const { model, label } = target;
  const { maker, all, forwards, needs } = slotsOf(model);
  for (const parameter of maker?.parameters.filter(({ isOptional }) => !isOptional) ?? []) {
    const slots = all.filter(({ feed }) => feed?.parameter === parameter);
    const handedOn = slots.filter(({ field }) => field.origin === "forwarded");
    if (
      handedOn.some(
        ({ feed, field }) => feed!.part.path.length === 1 && (isAvailable(field) || field.type.optional),
      )
    )
      continue;
    const isPlaced = (forward: Forward): boolean =>
      seesBase
        ? hasForeignBase(model) || (label === "@With" && isErrorMessage(model, forward))
        : handedOn.some(({ field }) => field.name === forward.name && isAvailable(field));
    const own = forwards.filter((forward) => forward.parameter === parameter);
    const unplaced = own.find((forward) => !forward.part.fallback && !isPlaced(forward));
    const need = needs.find((each) => each.parameter === parameter);
    if (slots.length === handedOn.length && !own.some(isPlaced)) reportUnfed(target, parameter, []);
    else if (unplaced) reportUnfed(target, parameter, unplaced.part.path);
    else if (need) reportUnfed(target, parameter, need.path, need.node);
    for (const { field, hasDefault } of slots) {
      if (field.origin === "forwarded" || hasDefault || field.type.optional || isAvailable(field)) continue;
      target.report(
        parameter.node,
        `${label} leaves out "${field.name}", which the constructor of ${model.name} requires. Give the parameter a default, or do not skip the field.`,
      );
    }
  }
}

/** The key of the field that a use reads, `true` if it may read any, and `false` if none. */
function keyReadBy({ kind, key }: EagerUse, { model, expansion }: Target): string | boolean {
  if (kind === "write" || kind === "escape") return false;
  if (key === undefined) return true;
  const members = ancestry(model).flatMap((owner) => expansion.outputs.get(owner)?.members ?? []);
  const generated = members.findLast(
    ({ name, isStatic, kind: how }) => name === key && !isStatic && how !== "set",
  );
  if (!generated) return key;
  const { field, parameters = [], use } = generated;
  if (use.name === "Enum" || /^(Assign|ComponentsAssign)$/.test(use.name)) return false;
  return field && use.name !== "With" ? parameters.length === 0 && field.key : true;
}

/** One fix serves all the decorators of a class, so the first speaks for them. */
const reportedUses = memoized<ClassModel, Set<EagerUse>>(() => new Set());

function reportEarlyUses(target: Target, late: Field[]): void {
  const { model, label } = target;
  const reported = reportedUses(model);
  for (const use of eagerUses(model)) {
    const key = keyReadBy(use, target);
    const isMeant = (each: Field): boolean =>
      each.key === key && (!each.isPrivate || key !== use.key || isInside(use.node, each.owner.site.node));
    const field = typeof key === "string" ? late.find(isMeant) : key && late[0];
    const fillsOwnValue = field && use.kind === "fill" && slotsOf(model).byField.get(field)!.hasDefault;
    if (!field || fillsOwnValue || reported.has(use)) continue;
    reported.add(use);
    const freezes = use.kind === "freeze";
    const what = freezes ? "freezes the instance" : key === true ? "may read any field" : `reads "${key}"`;
    const alternative = freezes ? "freeze it afterwards" : "move this into a getter, a method or `compute`";
    target.report(
      use.node,
      `This ${what} while ${model.name} is being constructed, before ${label} can set "${field.name}". ` +
        `Make "${field.name}" a constructor parameter, or ${alternative}.`,
    );
  }
}

/** A field that is assigned after the constructor has run must not have been used by then. */
export function checkLateFields(target: Target, fields: Field[]): void {
  const { byField } = slotsOf(target.model);
  const late = fields.filter((field) => !byField.get(field)?.feed);
  // A constructor may call generated members, and not all of those exist yet.
  if (late.length > 0) target.expansion.finalChecks.push(() => reportEarlyUses(target, late));
}
