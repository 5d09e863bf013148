import { dot, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { fromTemplate } from "../../naming/members.js";
import type { UserCode } from "../../options/readers.js";
import { hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { mayHoldOwnFunction } from "../../read/own-functions.js";
import { fallbackOf, zeroOf } from "../construction/defaults.js";
import { layoutName } from "../construction/description.js";
import { hasFirmDefault, survivesConstructor, type Slot } from "../construction/slots.js";
import { isWritten } from "../construction/writes.js";
import type { Target } from "../target.js";
import type { ClassDefaults } from "./class-defaults.js";
import { checkConflicts } from "./conflicts.js";
import { collectionOf, subformClass, type Collection } from "./nesting.js";
import type { BuilderFieldOptions, BuilderTarget } from "./options.js";

/** All that the builder knows about one field. */
export interface BuilderField {
  field: Field;
  slot: Slot;
  options: BuilderFieldOptions;
  /** What its stores and its layout are named after. */
  name: string;
  /** Otherwise it is state that the builder only carries, and never fills in. */
  isCovered: boolean;
  /** Absent from a field that only `toBuilder` sets. */
  setter: string | undefined;
  isPrivate: boolean;
  /** The ways to a value while it is unset, in order: its own default, the classes' `defaults`, the class's `zero`. */
  fallback: Code | undefined;
  defaults: ClassDefaults[];
  zero: Code | undefined;
  /** `build()` refuses to go on without a value. */
  isRequired: boolean;
  /** tsc refuses `build()` until it is set. */
  isChecked: boolean;
  collection: Collection | undefined;
  subform: UserCode | undefined;
  /** `undefined` may be what the caller chose, so a flag says whether it was set. */
  tracksSet: boolean;
  /** A value from `toBuilder` is finished, so a flag keeps it from being converted or constructed again. */
  tracksKept: boolean;
  /** An instance may hold `undefined` here, and a default must not take its place in a copy. */
  keepsUndefined: boolean;
}

/** The builder's properties for a field. Subclasses in other files rely on these names. */
export function store(
  { name }: Pick<BuilderField, "name">,
  object: Code,
  part: "" | "$set" | "$kept" | "$added" | "$raw" | "$absent" = "",
): Code {
  return dot(object, `_${name}${part}`);
}

/** The class's `into` is for the setters that take a value and nothing else. */
export function fieldOptions(target: BuilderTarget, field: Field): BuilderFieldOptions {
  const options = target.optionsOf(field);
  const { at } = target.optionsOn(target.isOn(field.owner) ? field.owner : target.model);
  const isPassedOver = options.at.into === at.into && (options.each || options.subform || options.skip);
  return isPassedOver ? { ...options, into: undefined } : options;
}

/** A base without the decorator adds no fields, but its constructor must still be given what it needs. */
export function builderCovers(target: Target, { field, feed, hasDefault }: Slot): boolean {
  return target.covers(field) || (!!feed && !hasDefault && !field.type.optional);
}

export function readField(target: BuilderTarget, slot: Slot, allDefaults: ClassDefaults[]): BuilderField {
  const { model } = target;
  const { field } = slot;
  const { optional } = field.type;
  const options = fieldOptions(target, field);
  const classOptions = target.optionsOn(target.isOn(field.owner) ? field.owner : model);
  checkConflicts(target, field, options);

  // A property that was never declared gives way to the builder's own methods.
  const isTaken =
    field.isHidden &&
    (/^(build|tryBuild|then|toJSON|constructor)$/.test(field.stem) ||
      field.stem === classOptions.finish ||
      !!classOptions.storage?.some(({ name }) => name === field.stem) ||
      model.staticMembers.has(field.stem));
  const isCovered = !target.hides(field) && !isTaken && builderCovers(target, slot);
  const hasSetter = isCovered && !target.skips(field, options);

  const written = fallbackOf(target, field, options);
  const collection = hasSetter ? collectionOf(target, field, options, written) : undefined;
  const fallback = collection
    ? (collection.initial ?? (options.each && collection.empty))
    : (written ?? (slot.passedDefault && evaluate(slot.passedDefault, target.out)));
  const hasOwnDefault = !!fallback || hasFirmDefault(slot) || !!options.compute;
  const supplies = ({ names }: ClassDefaults): boolean => names?.has(field.name) ?? true;
  const defaults = isCovered && !hasOwnDefault ? allDefaults.filter(supplies) : [];
  const lacksValue = isCovered && !hasOwnDefault && !optional;
  const takesZero =
    lacksValue && !!classOptions.zero && options.zero !== false && !defaults.some(({ names }) => names);
  const hasFilledDefault = !!fallback || takesZero || defaults.length > 0;
  const isRequired = lacksValue && !takesZero && !slot.hasDefault;
  const mayBeReset =
    (slot.hasDefault && !field.owner.file.isTypeScript) ||
    ((slot.hasDefault || optional) && isWritten(model, field));
  if (isRequired && !hasSetter && defaults.length === 0) {
    target.report(
      options.at.skip ?? field.node,
      `"${field.name}" has no setter, so nothing gives it a value. Give it a default, or make it optional.`,
    );
  }

  return {
    field,
    slot,
    options,
    name: layoutName(field, hasSetter),
    isCovered,
    setter: hasSetter
      ? (options.rename ?? fromTemplate(classOptions.template ?? "{name}", field.stem))
      : undefined,
    isPrivate: options.private ?? classOptions.private ?? false,
    fallback,
    defaults,
    zero: takesZero ? zeroOf(target, field) : undefined,
    isRequired,
    isChecked: isRequired && hasSetter && classOptions.checked !== false,
    collection,
    subform: hasSetter ? subformClass(target, field, options, collection) : undefined,
    tracksSet: optional && (hasOwnDefault || defaults.length > 0 || hasForeignBase(model)),
    tracksKept: !!options.build || (!!slot.feed && !survivesConstructor(slot)),
    keepsUndefined:
      (hasFilledDefault || (!slot.feed && mayBeReset)) &&
      !options.compute &&
      !mayHoldOwnFunction(model, field),
  };
}
