import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";
import { slotsOf, type Slot } from "./slots.js";

/** Every required parameter needs a value. `isAvailable` tells whether the derive has one for a slot. */
export function checkParameters(target: Target, isAvailable: (slot: Slot) => boolean): void {
  const { model, label } = target;
  for (const { parameter, slot } of slotsOf(model).parameters) {
    if (parameter.isOptional || (slot && (slot.hasDefault || slot.field.type.optional || isAvailable(slot))))
      continue;
    const subject = parameter.name === undefined ? "this parameter" : `the parameter "${parameter.name}"`;
    const isField = slot && slot.field.origin !== "forwarded";
    target.report(
      parameter.node,
      isField
        ? `${label} leaves out "${slot.field.name}", which the constructor of ${model.name} requires. Give the parameter a default, or do not skip the field.`
        : `${label} calls the constructor of ${model.name}, and ${subject} matches no field. Name it after a field, or give it a default.`,
    );
  }
}

/** A builder or a copy takes such a parameter from the fields that a base in another file turns out to have. */
export function isInheritedAtRunTime(target: Target, { field }: Slot): boolean {
  return field.origin === "forwarded" && hasForeignBase(target.model);
}

export function freezesItself(target: Target): EagerUse | undefined {
  return eagerUses(target.model).find(({ kind }) => kind === "freeze");
}

/** A field that is assigned after the constructor has run must not have been used by then. */
export function checkLateFields(target: Target, fields: Field[]): void {
  const { model, label } = target;
  const { byField } = slotsOf(model);
  const late = new Map(
    fields.filter((field) => !byField.get(field)?.parameter).map((field) => [field.key, field]),
  );
  const [first] = late.values();
  if (!first) return;

  for (const { kind, key, node, owner } of eagerUses(model)) {
    const field = key === undefined ? first : late.get(key);
    if (kind === "write" || !field || (key !== undefined && field.isPrivate && field.owner !== owner))
      continue;
    const what =
      kind === "freeze"
        ? "freezes the instance"
        : kind === "read-all"
          ? "may read any field"
          : `reads "${key}"`;
    const alternative =
      kind === "freeze" ? "freeze it afterwards" : "move this into a getter, a method or `compute`";
    target.report(
      node,
      `This ${what} while ${model.name} is being constructed, before ${label} can set "${field.name}". ` +
        `Make "${field.name}" a constructor parameter, or ${alternative}.`,
    );
  }
}
