// A field that generated code assigns after the constructor has run must not have been used by then.
import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { ancestry } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field } from "../../read/model.js";
import { dottedName, isInside, unwrap } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import { isPrimitive } from "../../read/types.js";
import { isSetInBranch } from "../../read/undeclared-state.js";
import type { Target } from "../target.js";
import { slotsOf } from "./slots.js";
import { aliasesOf } from "./writes.js";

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

/** A use is reported once, for the first decorator: the same fix serves them all. */
const reportedUses = memoized<ClassModel, Set<EagerUse>>(() => new Set());

/** Whether each instance starts with a value of its own, as with `items = []` and unlike `items = SHARED`. */
function hasOwnValue(model: ClassModel, field: Field): boolean {
  const isShared =
    !!field.initializer && !isPrimitive(field.type) && dottedName(unwrap(field.initializer)) !== undefined;
  return slotsOf(model).byField.get(field)!.hasDefault && !isShared;
}

function reportEarlyUses(target: Target, late: Field[]): void {
  const { model, label } = target;
  const reported = reportedUses(model);
  for (const use of eagerUses(model)) {
    if (aliasesOf(model).some(({ read }) => read === use)) continue;
    const key = keyReadBy(use, target);
    const isMeant = (each: Field): boolean =>
      each.key === key && (!each.isPrivate || key !== use.key || isInside(use.node, each.owner.site.node));
    const field =
      typeof key === "string"
        ? late.find(isMeant)
        : key && late.find((each) => use.kind !== "freeze" || !ownFunctionKeys(model).has(each.key));
    if (!field || (use.kind === "fill" && hasOwnValue(model, field)) || reported.has(use)) continue;
    reported.add(use);
    const freezes = use.kind === "freeze";
    const what = freezes ? "freezes the instance" : key === true ? "may read any field" : `reads "${key}"`;
    const alternative = freezes ? "freeze it afterwards" : "move this into a getter, a method or `compute`";
    const { problems } = model.file;
    // Earlier releases compiled such a class, since the property was no field to them. So it is only a warning.
    problems[isSetInBranch(field) ? "warn" : "report"](
      use.node,
      `This ${what} while ${model.name} is being constructed, before ${label} can set "${field.name}". ` +
        `Make "${field.name}" a constructor parameter, or ${alternative}.`,
    );
  }
}

export function checkLateFields(target: Target, fields: Field[]): void {
  const { byField } = slotsOf(target.model);
  const late = fields.filter((field) => !byField.get(field)?.feed);
  // A constructor may call generated members, and not all of those exist yet.
  if (late.length > 0) target.expansion.finalChecks.push(() => reportEarlyUses(target, late));
}
