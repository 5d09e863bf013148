import { onlyForwards } from "./constructor.js";
import { memoized } from "./memo.js";
import type { Base, ClassModel, Constructor, Field } from "./model.js";

/** The class and its bases in the same file, base first. */
export function ancestry(model: ClassModel): ClassModel[] {
  return model.base?.kind === "local" ? [...ancestry(model.base.model), model] : [model];
}

/** What the first class of the ancestry extends. */
export function outerBase(model: ClassModel): Base | undefined {
  return ancestry(model)[0]!.base;
}

/** Whether the class may inherit decorated fields that this file cannot see. */
export function hasForeignBase(model: ClassModel): boolean {
  return outerBase(model)?.kind === "foreign";
}

/** The constructor whose parameters `new` takes, if it is in this file. */
export function effectiveConstructor(model: ClassModel): Constructor | undefined {
  return ancestry(model).findLast(({ ownConstructor }) => ownConstructor && !onlyForwards(ownConstructor))
    ?.ownConstructor;
}

/** Tells apart the slots of an object: two classes' `#id` are two slots, their `id` is one. */
function slotOf(field: Field, depth: number): string {
  return field.isPrivate ? `${depth}${field.key}` : `.${field.key}`;
}

function collectFields(model: ClassModel): Field[] {
  const slots = new Map<string, Field>();
  ancestry(model).forEach((owner, depth) => {
    for (const [key, members] of owner.instanceMembers) {
      if (members.some(({ kind }) => kind !== "property")) slots.delete(`.${key}`);
    }
    for (const field of owner.fields) {
      const earlier = slots.get(slotOf(field, depth));
      field.redeclares = earlier;
      if (earlier && field.isAmbient) field.initializer ??= earlier.initializer;
      field.isHidden ||= earlier?.isHidden === true && field.decorators.length === 0;
      slots.set(slotOf(field, depth), field);
    }
  });
  return [...slots.values()];
}

/** All the state that this file knows an instance to have. A redeclared field keeps its base's position. */
export const allFields = memoized(collectFields);

/** Every declaration of a field in this file, base first. */
export function declarationsOf(field: Field): Field[] {
  return field.redeclares ? [...declarationsOf(field.redeclares), field] : [field];
}

export function descendants(model: ClassModel): ClassModel[] {
  return model.subclasses.flatMap((subclass) => [subclass, ...descendants(subclass)]);
}

/** The variants of an enum that are classes. */
export function variantClasses(model: ClassModel): ClassModel[] {
  return model.variants?.flatMap((variant) => variant.model ?? []) ?? [];
}
