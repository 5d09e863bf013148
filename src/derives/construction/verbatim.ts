import type * as t from "@babel/types";
import { eagerUses } from "../../read/eager-reads.js";
import { topLevelAssignments } from "../../read/constructor.js";
import { changesInPlace } from "../../read/in-place.js";
import { ancestry, effectiveConstructor } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Constructor, Field } from "../../read/model.js";
import { unwrap, walk } from "../../read/nodes.js";
import { slotsOf } from "./slots.js";

function reassignsVariables({ site }: Constructor): boolean {
  let found = false;
  walk(site, ({ node }) => {
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
    found ||= !!target && unwrap(target).type !== "MemberExpression";
  });
  return found;
}

/** Such a parameter is given a copy of an instance's value, or making a copy would change the original. */
export function isChangedInPlace(model: ClassModel, field: Field): boolean {
  return (
    !!slotsOf(model).byField.get(field)?.parameter &&
    ancestry(model).some(({ ownConstructor }) => ownConstructor && changesInPlace(ownConstructor, field))
  );
}

function findVerbatim(model: ClassModel): Set<Field> {
  const constructor = effectiveConstructor(model);
  if (!constructor || reassignsVariables(constructor)) return new Set();
  const plain = new Map<t.Node, string>();
  for (const { node } of topLevelAssignments(constructor)) {
    if (node.right.type === "Identifier") plain.set(node.left, node.right.name);
  }
  // For each key, what is stored in it: the names of variables, and `undefined` for anything else.
  const writes = new Map<string | undefined, (string | undefined)[]>();
  for (const { kind, key, node } of eagerUses(model)) {
    if (kind === "write") writes.set(key, [...(writes.get(key) ?? []), plain.get(node)]);
  }
  const verbatim = slotsOf(model).parameters.flatMap(({ parameter, slot }) => {
    if (slot?.field.owner !== constructor.owner || writes.has(undefined) || parameter.isRest) return [];
    const { field } = slot;
    const stored = writes.get(field.key) ?? [];
    const isStored =
      (parameter.isProperty || stored.length > 0) && stored.every((name) => name === parameter.name);
    return isStored && !isChangedInPlace(model, field) && !(parameter.initializer && field.type.optional)
      ? field
      : [];
  });
  return new Set(verbatim);
}

const verbatimFields = memoized(findVerbatim);

/** Whether the constructor is seen to store its argument as it is, so that a copy need not put the value back. */
export function isStoredVerbatim(model: ClassModel, field: Field): boolean {
  return verbatimFields(model).has(field);
}
