import { stemOf } from "../../naming/members.js";
import type { UserCode } from "../../options/readers.js";
import { declaresLocally, superCall, topLevelAssignments } from "../../read/constructor.js";
import { inspectExpression } from "../../read/expressions.js";
import { forwardedField, parameterFor } from "../../read/fields.js";
import { allFields, ancestry, effectiveConstructor, outerBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Constructor, Field, Parameter } from "../../read/model.js";
import { isInside } from "../../read/nodes.js";

/** How one field of a class gets its value when the class is constructed. */
export interface Slot {
  field: Field;
  /** The constructor parameter that fills it. Without one it is assigned afterwards. */
  parameter: Parameter | undefined;
  /** The class gives it a value if the caller does not. */
  hasDefault: boolean;
  /** A property's initializer that the constructor would overwrite with `undefined`, so it must be passed in. */
  passedDefault: UserCode | undefined;
  /** A constructor sets it without asking the caller. */
  isSupplied: boolean;
}

export interface Slots {
  /** Base first. Includes the parameters that go on to a base in another file. */
  all: Slot[];
  byField: Map<Field, Slot>;
  /** In the constructor's order; `slot` is absent from a parameter that matches nothing. */
  parameters: { parameter: Parameter; slot: Slot | undefined }[];
}

/** A field's initializer, if it means the same outside the constructor. */
export function portableInitializer({ initializer, owner }: Field): UserCode | undefined {
  if (!initializer) return undefined;
  const { usesThis, variables } = inspectExpression(initializer);
  const site = owner.ownConstructor?.site;
  const isLocal = (name: string): boolean => declaresLocally(owner.ownConstructor!, name);
  const needsConstructor = usesThis || (isInside(initializer, site?.node) && [...variables].some(isLocal));
  return needsConstructor ? undefined : { node: initializer, owner };
}

function matchedSlot(field: Field, parameter: Parameter, constructor: Constructor): Slot {
  const slot = { field, parameter, isSupplied: false, passedDefault: undefined };
  const { initializer, owner } = field;
  if (parameter.initializer || parameter.isRest) return { ...slot, hasDefault: !parameter.isRest };
  if (!initializer) return { ...slot, hasDefault: false };
  if (isInside(initializer, owner.ownConstructor?.site.node)) {
    return { ...slot, hasDefault: owner === constructor.owner || parameter.isOptional };
  }
  const passedDefault = portableInitializer(field);
  return { ...slot, passedDefault, hasDefault: passedDefault !== undefined };
}

function matchParameters(fields: Field[], constructor: Constructor | undefined): Map<Parameter, Field> {
  // A later field wins, since a subclass's constructor means its own `#id` and not its base's.
  const byName = new Map(fields.map((field) => [field.name, field]));
  const byStem = new Map(fields.map((field) => [field.stem, field]));
  const matches = new Map<Parameter, Field>();
  const taken = new Set<Field | undefined>([undefined]);
  for (const find of [(name: string) => byName.get(name), (name: string) => byStem.get(stemOf(name))]) {
    for (const parameter of constructor?.parameters ?? []) {
      const field = parameter.name === undefined || matches.has(parameter) ? undefined : find(parameter.name);
      if (!taken.has(field)) matches.set(parameter, field!);
      taken.add(field);
    }
  }
  return matches;
}

function forwardedNames(model: ClassModel, constructor: Constructor | undefined): Set<string> {
  const call = constructor && outerBase(model) && superCall(constructor);
  return call ? inspectExpression(call.node).variables : new Set();
}

function readSlots(model: ClassModel): Slots {
  const constructor = effectiveConstructor(model);
  const fields = allFields(model);
  const matches = matchParameters(fields, constructor);
  const byField = new Map<Field, Slot>();
  for (const [parameter, field] of matches) byField.set(field, matchedSlot(field, parameter, constructor!));

  const constructors = ancestry(model).flatMap(({ ownConstructor }) => ownConstructor ?? []);
  const assigned = new Set(constructors.flatMap((each) => topLevelAssignments(each).map(({ key }) => key)));
  const all = fields.map((field) => {
    if (byField.has(field)) return byField.get(field)!;
    const isFromBase = !!parameterFor(field.name, field.owner.ownConstructor?.parameters ?? []);
    const isSupplied = isFromBase || (field.origin !== "assignment" && assigned.has(field.key));
    return {
      field,
      parameter: undefined,
      hasDefault: isSupplied || !!field.initializer,
      passedDefault: undefined,
      isSupplied,
    };
  });

  const forwarded = forwardedNames(model, constructor);
  let previous: Slot | undefined;
  const parameters = (constructor?.parameters ?? []).map((parameter) => {
    let slot = byField.get(matches.get(parameter)!);
    if (!slot && !parameter.isRest && forwarded.has(parameter.name!)) {
      slot = matchedSlot(forwardedField(constructor!.owner, parameter), parameter, constructor!);
      all.splice(previous ? all.indexOf(previous) + 1 : 0, 0, slot);
    }
    previous = slot ?? previous;
    return { parameter, slot };
  });
  return { all, byField: new Map(all.map((slot) => [slot.field, slot])), parameters };
}

export const slotsOf = memoized(readSlots);
