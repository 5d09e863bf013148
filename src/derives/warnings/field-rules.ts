// Why an option of a field may have no effect, from the class as a whole down to the options beside it.
import { classExportedAs } from "../../read/exports.js";
import { asVariant, hasConstants } from "../enum/variants.js";
import { hasNoBuilder, hasNoFunction } from "./builder-rules.js";
import { isOutranked, isOverridden } from "./precedence-rules.js";
import type { FieldRule, FieldSighting } from "./rule.js";

/** Whether the class inherits members for the field, which it cannot take back or change. */
function inheritsMembers({ reach, target, field }: FieldSighting): boolean {
  if (!reach.isPerField || field.owner === target.model) return false;
  return target
    .on(field.owner)
    .ownFields()
    .some((each) => each.field === field);
}

const isInherited: FieldRule = (seen) => {
  const { derive, name, field, target } = seen;
  // `only` gets what it asks for, and `with({ … })` is generated anew for each class.
  const isServed = name === "only" || (derive === "With" && name === "into");
  return (
    !isServed &&
    inheritsMembers(seen) &&
    `${target.model.name} inherits the members for "${field.name}". Move it to ${field.owner.name}.`
  );
};

const isOnConstant: FieldRule = ({ derive, reach, target: { model } }) =>
  !reach.readsConstants &&
  hasConstants(model) &&
  `@${derive} takes no notice of the fields of ${model.name}, whose variants are constants. Remove it.`;

const generatesNothing: FieldRule = ({ derive, reach, target }) => {
  const { model } = target;
  if (reach.isPerField || derive === "Builder" || derive === "Ord") return false;
  if (derive === "New" && model.variantOf && target.isOn(model.variantOf)) {
    if (!asVariant(model)!.options.skip) return false;
    if (!target.requestOn(model)?.isOnClass)
      return `${model.name} is a skipped variant, so @New has no static for it. Add @New to ${model.name}.`;
  }
  if (reach.constructs && model.variants) return `@${derive} makes no variant with this field. Remove it.`;
  if (target.added.length > 0 || (reach.isPublished && classExportedAs(model) !== undefined)) return false;
  return reach.constructs && model.isAbstract
    ? `${model.name} is abstract, and no subclass in this file has @${derive}. Add it to one.`
    : `what ${model.name} writes itself takes the place of all that @${derive} generates. Remove the option, or the written members.`;
};

const isOutOfReach: FieldRule = (seen) => {
  const { derive, reach, target, field } = seen;
  if (field.owner === target.model || reach.inherits(target, field) || inheritsMembers(seen)) return false;
  if (field.isHidden) return false;
  return `@${derive} on ${target.model.name} does not cover "${field.name}" of ${field.owner.name}. Cover it with @${derive} on ${field.owner.name}, or declare it again in ${target.model.name}.`;
};

const isHidden: FieldRule = ({ target, field }) =>
  target.hides(field) &&
  `"${field.name}" is hidden from every decorator by @Skip or \`Phantom\`. Remove one of the two.`;

const isSkipped: FieldRule = ({ derive, reach, target, field, options }) => {
  if (options.skip) return `\`skip\` leaves "${field.name}" out of @${derive}. Remove one of the two.`;
  const isAskedFor = reach.isPerField && target.requestOn(field.owner)?.decorated.has(field);
  return (
    !isAskedFor &&
    target.skips(field) &&
    `\`only\` leaves "${field.name}" out of @${derive}. Add it to the list.`
  );
};

const isPassedOver: FieldRule = ({ derive, reach, field, options }) => {
  if (reach.writes && field.isReadonly)
    return `@${derive} does not set "${field.name}", which is readonly. Remove one of the two.`;
  const isWithheld = reach.prints && field.isPrivate && options.skip !== false && !options.redact;
  return isWithheld && `@${derive} leaves out "${field.key}", which is private. Add \`skip: false\`.`;
};

const isReplaced: FieldRule = ({ derive, reach, name, target, field }) =>
  reach.isPerField &&
  field.owner === target.model &&
  // `into` still shapes `with({ … })`, and the others decide which methods there are to replace.
  !(derive === "With" && name === "into") &&
  !["only", "rename", "template", "predicates", "property"].includes(name) &&
  !target.added.some((member) => member.field === field) &&
  `a written method takes the place of the one for "${field.name}". Remove the option, or the method.`;

/** `skip` on a field that is left out anyway does what the user wants, so the rule passes over it. */
function unlessLeavingOut(rule: FieldRule): FieldRule {
  return (seen) => seen.name !== "skip" && rule(seen);
}

/** Options such as `default` work on a field that is left out, so the rule passes over them. */
function unlessItHolds(rule: FieldRule, isForAnyState: boolean): FieldRule {
  return (seen) => {
    const { despiteSkip, carriesState } = seen.reach;
    return !(despiteSkip?.includes(seen.name) && (carriesState || !isForAnyState)) && rule(seen);
  };
}

export const FIELD_RULES: FieldRule[] = [
  isInherited,
  ...[
    isOnConstant,
    generatesNothing,
    unlessItHolds(isOutOfReach, true),
    unlessItHolds(isHidden, true),
    unlessItHolds(isSkipped, false),
    isPassedOver,
    isReplaced,
    hasNoBuilder,
    hasNoFunction,
    isOutranked,
  ].map(unlessLeavingOut),
  isOverridden,
];
