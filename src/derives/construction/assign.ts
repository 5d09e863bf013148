// Statements that act on an instance once its constructor has returned.
import { quote, when, type Code } from "../../expansion/code.js";
import { eagerUses } from "../../read/eager-reads.js";
import { allFields, ancestry, hasForeignBase, outerBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field } from "../../read/model.js";
import { dottedName, hasCode } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import type { Target } from "../target.js";
import { slotsOf } from "./slots.js";
import { isWritten } from "./writes.js";

/** The method that runs every `@Check` of an instance. Subclasses in other files call it, so its name is frozen. */
export const CHECK = "$check";

export const freezesItself = memoized(
  (model: ClassModel): boolean =>
    eagerUses(model).some(({ kind }) => kind === "freeze") ||
    (!!model.creator &&
      hasCode(model.creator.site.node, ({ node }) => dottedName(node)?.join(".") === "Object.freeze")),
);

/** Whether an object with the same prototype and properties would be as good as the instance. */
function isOnlyProperties(model: ClassModel): boolean {
  const hasHiddenMember = ({ site, hasForeignDecorator }: ClassModel): boolean =>
    hasForeignDecorator ||
    site.node.body.body.some(
      (member) =>
        "key" in member &&
        !member.static &&
        (member.type.includes("Private") ||
          member.type === "ClassAccessorProperty" ||
          ("value" in member && member.value?.type === "ArrowFunctionExpression")),
    );
  const isReferredTo =
    ownFunctionKeys(model).size > 0 ||
    eagerUses(model).some(
      ({ kind, value }) => kind === "escape" || value?.node.type === "ArrowFunctionExpression",
    );
  return (
    !outerBase(model) &&
    !model.creator &&
    !isReferredTo &&
    !ancestry(model).some(hasHiddenMember) &&
    !allFields(model).some(({ computedKey, origin }) => computedKey && origin !== "assignment")
  );
}

/** `object` must be a variable: if the class freezes itself, it may be given another instance. */
export function assignField({ model, out }: Target, field: Field, object: Code, value: Code): Code {
  const assignment = `${out.access(field, object)} = ${value};`;
  if (!freezesItself(model)) return assignment;
  if (field.computedKey && field.origin === "assignment")
    return when(`!Object.isFrozen(${object})`, assignment);
  if (field.isPrivate || field.computedKey || field.isAccessor) return assignment;
  const given = `${object}, ${quote(field.key)}, ${value}`;
  return isOnlyProperties(model)
    ? `${object} = $$refreeze(${given});`
    : `$$restore(${given}, ${quote(model.name)});`;
}

/** Like `assignField`. An optional field that is absent stays so. */
export function assignKeepingAbsent(target: Target, field: Field, object: Code, value: Code): Code {
  if (!field.type.optional) return assignField(target, field, object, value);
  const assignment = assignField(target, field, object, "next");
  return `{ const next = ${value}; if (${target.out.access(field, object)} !== next) ${assignment} }`;
}

/** The test whether an instance lacks the field's property, if it may while its copy has been given one. */
export function absenceTest({ model, out }: Target, field: Field, object: Code): Code | undefined {
  const { hasDefault, feed } = slotsOf(model).byField.get(field)!;
  const isProperty = !field.isPrivate && !field.isAccessor && field.origin !== "forwarded";
  const mayBeDeleted = field.type.optional || !field.owner.file.isTypeScript;
  const isMade =
    !field.type.optional || hasDefault || !!feed || !!field.computedKey || isWritten(model, field);
  if (!isProperty || !mayBeDeleted || !isMade || freezesItself(model)) return undefined;
  return `!(${field.computedKey ? out.embed(field.computedKey) : quote(field.key)} in ${object})`;
}

/** Statements that take off `copy` the unset properties which `this` lacks. */
export function keepingAbsent(target: Target): Code[] {
  return allFields(target.model).flatMap((field) => {
    const isAbsent = absenceTest(target, field, "this");
    const place = target.out.access(field, "copy");
    return isAbsent ? `if (${place} === undefined && ${isAbsent}) delete ${place};` : [];
  });
}

export function checkCall({ model }: Target, object: Code): Code | undefined {
  if (ancestry(model).some(({ checks }) => checks.length > 0)) return `${object}.${CHECK}();`;
  return hasForeignBase(model) ? `${object}.${CHECK}?.();` : undefined;
}
