// The steps of a copy. Each is given the one field that a wither changes, or the object that `with` was given.
import { givenIfAny, givenKey, givenValue, lines, quote, when, type Code } from "../../expansion/code.js";
import { classExportedAs } from "../../read/exports.js";
import { allFields } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { mayHoldOwnFunction } from "../../read/own-functions.js";
import { argumentsOf, safeFrom, type Given } from "../construction/arguments.js";
import { assignField, assignKeepingAbsent, keepingAbsent } from "../construction/assign.js";
import { fedSlots, slotsOf, survivesConstructor, type Slot } from "../construction/slots.js";
import { hasSteps } from "../construction/steps.js";
import { convert } from "../field-values/into.js";
import type { WithField, WithTarget } from "./options.js";

export const CHANGES = ["name", "value", "changes"];

export type Changeable = Map<Field, WithField>;

interface Change {
  isChanged: Code;
  /** The new value if there is one, and else `kept`. */
  or(kept: Code): Code;
  isCleared: Code;
  /** Statements that store the new value, if there is one. */
  store(place: Code): Code;
}

function changeOf(target: WithTarget, { field, options }: WithField): Change {
  const { name, type } = field;
  const given = givenValue("changes", name);
  const isNamed = `name === ${quote(name)}`;
  // `changes?.x` is shorter, and makes `with` a quarter slower where a base has many subclasses.
  const isGiven = `changes && ${type.optional ? givenKey("changes", name) : `${given} !== undefined`}`;
  const converted = convert(target, options.into, given, type.optional);
  return {
    isChanged: `${isNamed} || ${isGiven}`,
    or: (kept) => `${isNamed} ? value : ${isGiven} ? ${converted} : ${kept}`,
    store: (place) =>
      options.into
        ? `if (${isNamed}) ${place} = value; else if (${isGiven}) ${place} = ${converted};`
        : `if ((next = ${isNamed} ? value : ${givenIfAny("changes", name)}) !== undefined) ${place} = next;`,
    isCleared: `(${isNamed} ? value : ${given}) === undefined`,
  };
}

/** What the constructor is given: the new values, and the original's for the rest. */
export function copyArguments(target: WithTarget, changeable: Changeable): Given[] {
  return argumentsOf(fedSlots(target.model), ({ field, feed }) => {
    const held = target.out.access(field);
    const data = mayHoldOwnFunction(target.model, field) ? `$$dataOf(this, ${held})` : held;
    const kept = safeFrom(feed!, data);
    return changeable.has(field) ? changeOf(target, changeable.get(field)!).or(kept) : kept;
  });
}

function copyField(target: WithTarget, slot: Slot, change: Change | undefined): Code | undefined {
  const { field, hasDefault, way } = slot;
  const held = target.out.access(field);
  const isData = mayHoldOwnFunction(target.model, field) ? `!$$isOwnFunction(this, ${held})` : undefined;
  const assign = (value: Code): Code => assignKeepingAbsent(target, field, "copy", value);
  if (way === "assigned" || way === "both")
    return when(
      isData && [change?.isChanged, isData].filter(Boolean).join(" || "),
      assign(change?.or(held) ?? held),
    );
  if (survivesConstructor(slot)) return undefined;
  // The constructor has already had its way with an unchanged value once.
  const restoring = when(isData, assign(held));
  if (!change) return restoring;
  const clearing =
    hasDefault &&
    field.type.optional &&
    `else if (${change.isCleared}) ${assignField(target, field, "copy", "undefined")}`;
  return lines(`if (!(${change.isChanged})) { ${restoring} }`, clearing);
}

/**
 * A base's step sees instances of many classes, and the engine forgets which one it has at the first `if`. So an
 * exported class, which may well be a base, first copies all its plain fields, and then changes some.
 */
function isCopiedFirst({ model }: WithTarget, { field, feed }: Slot): boolean {
  const isPlain = !feed && !field.type.optional && !field.isAccessor && !mayHoldOwnFunction(model, field);
  return isPlain && !model.base && hasSteps(model) && classExportedAs(model) !== undefined;
}

/** The statements that give `copy` what its constructor has not. There is a line or two for each field. */
export function copyFields(target: WithTarget, changeable: Changeable): Code {
  const { out, model } = target;
  const slots = allFields(model).map((field) => slotsOf(model).byField.get(field)!);
  const changeFor = ({ field }: Slot): Change | undefined =>
    changeable.has(field) ? changeOf(target, changeable.get(field)!) : undefined;
  const first = slots.filter((slot) => isCopiedFirst(target, slot));
  return lines(
    slots.map((slot) => copyField(target, slot, isCopiedFirst(target, slot) ? undefined : changeFor(slot))),
    first.length > 0 && "let next;",
    first.map((slot) => changeFor(slot)?.store(out.access(slot.field, "copy"))),
    keepingAbsent(target),
  );
}
