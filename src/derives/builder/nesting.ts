import type { Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import { dottedName, unwrap } from "../../read/nodes.js";
import { ANY, isCollection, isPrimitive, type Type } from "../../read/types.js";
import { classNamedBy, localClass } from "../field-values/class-reference.js";
import { emptyCollection } from "../construction/defaults.js";
import { portableInitializer, slotsOf } from "../construction/slots.js";
import { fillDepth } from "../construction/writes.js";
import type { BuilderFieldOptions, BuilderTarget } from "./options.js";

/** A field that is filled entry by entry. */
export interface Collection {
  /** An entry is a key and a value. */
  isKeyed: boolean;
  /** Its class is not built in, so it cannot be copied, and its entries are whatever its method takes. */
  isCustom: boolean;
  /** What it holds before any entry is added, if the field says. */
  initial: Code | undefined;
  empty: Code;
}

export function collectionOf(
  target: BuilderTarget,
  field: Field,
  options: BuilderFieldOptions,
  fallback: Code | undefined,
): Collection | undefined {
  const { type, name } = field;
  if (!options.each && !(options.subform && isCollection(type))) return undefined;
  const at = options.at.each ?? options.at.subform;
  const initializer = fallback ? undefined : portableInitializer(field);
  if (field.initializer && !fallback && !initializer) {
    return target.report(
      at,
      `Entries are added to a fresh "${name}", and its initializer only works inside the constructor. Use \`default\` instead.`,
    );
  }
  if (!fallback && fillDepth(target.model, field) > 0 && !slotsOf(target.model).byField.get(field)!.feed) {
    return target.report(
      at,
      `Entries are added to a fresh "${name}", which would lack what the constructor puts in it. Use \`default\` instead.`,
    );
  }
  const initial = fallback ?? (initializer && evaluate(initializer, target.out));
  const empty = emptyCollection(type);
  if (!empty && (!initial || isPrimitive(type) || type.kind === "tuple")) {
    return target.report(
      at,
      `\`each\` needs a collection, and "${name}" is not known to be one. Make it an array, a Set, a Map or a Record, or give it an initializer that has add, push or set.`,
    );
  }
  return {
    isKeyed: type.kind === "map" || type.kind === "record",
    isCustom: !empty,
    initial,
    empty: empty ?? initial!,
  };
}

function innerType({ type }: Field, collection: Collection | undefined): Type {
  if (!collection) return type;
  return ("parts" in type ? type.parts[collection.isKeyed ? 1 : 0] : undefined) ?? ANY;
}

/** The class of `subform: Class`, unless the annotation names it too, and so knows its type arguments. */
export function undeclaredClass(
  field: Field,
  { subform }: BuilderFieldOptions,
  collection?: Collection,
): UserCode | undefined {
  if (!subform || subform === true) return undefined;
  const inner = innerType(field, collection);
  const isDeclared =
    inner.kind === "named" && dottedName(inner.name)?.join() === dottedName(unwrap(subform.node))?.join();
  return isDeclared ? undefined : subform;
}

/** The class whose builder a subform opens: the field's own, or its entries'. */
export function subformClass(
  target: BuilderTarget,
  field: Field,
  options: BuilderFieldOptions,
  collection: Collection | undefined,
): UserCode | undefined {
  const { subform } = options;
  if (!subform) return undefined;
  const { owner, name } = field;
  const inner = innerType(field, collection);
  // A list of plain values needs no class.
  const isNeeded = !collection || !!options.each || subform !== true;
  const found = subform === true ? classNamedBy(inner, owner) : subform;
  if ("obstacle" in found) {
    const subject = collection ? `the entries of "${name}"` : `"${name}"`;
    const fix = found.obstacle.includes("import type")
      ? "Remove the `type` from the import."
      : "Name the class on the field: `@Builder({ subform: Class })`.";
    return isNeeded
      ? target.report(
          options.at.subform,
          `\`subform\` needs the class of ${subject} at run time, and ${found.obstacle}. ${fix}`,
        )
      : undefined;
  }
  const model = localClass(found);
  const isGlobal = inner.kind === "named" && !inner.declaration && subform === true;
  if (!isGlobal && (!model || (target.isOn(model) && !model.variants && !model.isAbstract))) return found;
  const fix =
    model?.variants || model?.isAbstract
      ? "Name one of its subclasses, or remove `subform`."
      : model
        ? "Add @Builder to it."
        : "Remove `subform`.";
  return isNeeded
    ? target.report(
        options.at.subform,
        `The class that \`subform\` would open for "${name}" has no builder. ${fix}`,
      )
    : undefined;
}
