// What each field of a class is in its JSON.
import type { Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { renamed } from "../../naming/cases.js";
import { ancestry, declarationsOf } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { fallbackOf, hasDefaultOption } from "../construction/defaults.js";
import { slotsOf, type Slot } from "../construction/slots.js";
import { checkDistinct, checkDistinctNames } from "../distinct-names.js";
import { variantsOf } from "../enum/variants.js";
import { shapeOf } from "./field-shape.js";
import type { JsonFieldOptions, JsonTarget } from "./options.js";
import type { Property, Shape } from "./shapes/shape.js";

export interface JsonField {
  field: Field;
  slot: Slot;
  options: JsonFieldOptions;
  /** Absent from a field that stays out of the JSON. */
  property?: Property & { aliases: string[] };
  isDefaulted: boolean;
  /** Its value when the JSON has none. */
  fallback: Code | undefined;
}

function isIncluded(target: JsonTarget, field: Field, options: JsonFieldOptions): boolean {
  if (!target.covers(field) || target.skips(field, options)) return false;
  if (!field.isPrivate || options.skip === false) return true;
  const option = (["rename", "case", "alias", "codec", "schema"] as const).find((name) => options[name]);
  if (option)
    target.report(
      options.at[option],
      `"${field.key}" stays out of the JSON, since it is private. Add \`skip: false\`.`,
    );
  return false;
}

function describe(target: JsonTarget, slot: Slot, named: Map<string, Shape>): JsonField {
  const { field, passedDefault } = slot;
  const options = target.optionsOf(field);
  const shape = isIncluded(target, field, options) ? shapeOf(target, field, options, named) : undefined;
  // A subclass that declares the field again leaves its key as it is.
  const first = declarationsOf(field).find(({ owner }) => target.isOn(owner)) ?? field;
  const key = renamed(field.name, { ...options, renameAll: target.optionsOn(first.owner).renameAll });
  return {
    field,
    slot,
    options,
    property: shape && { key, shape, aliases: options.alias ?? [] },
    isDefaulted: slot.hasDefault || hasDefaultOption(options),
    fallback: fallbackOf(target, field, options) ?? (passedDefault && evaluate(passedDefault, target.out)),
  };
}

/** The key that names a variant, as a property that has one value. */
export function tagOf(target: JsonTarget): Property | undefined {
  const variant = ancestry(target.model).findLast(({ variantOf }) => variantOf && target.isOn(variantOf));
  if (!variant) return undefined;
  const { label } = variantsOf(variant.variantOf!).find(({ model }) => model === variant)!;
  return {
    key: target.optionsOn(variant.variantOf!).tag ?? "type",
    shape: { kind: "literal", value: label },
  };
}

export function jsonFieldsOf(target: JsonTarget): JsonField[] {
  const named = new Map<string, Shape>();
  const slots = slotsOf(target.model).all.filter(({ field }) => field.origin !== "forwarded");
  const fields = slots.map((slot) => describe(target, slot, named));
  const keys = fields.flatMap(({ field, property }) =>
    property ? [...new Set([property.key, ...property.aliases])].map((name) => ({ field, name })) : [],
  );
  checkDistinct(target, keys, "Give one of them another key with `rename`.");
  if (new Set(keys.map(({ name }) => name)).size === keys.length)
    checkDistinctNames(
      target,
      fields.flatMap(({ field, property }) => (property ? field : [])),
    );
  const tag = tagOf(target)?.key;
  for (const { field } of keys.filter(({ name }) => name === tag)) {
    target.report(
      field.node,
      `The key "${tag}" names the variant, so "${field.key}" cannot have it too. Give the enum another \`tag\`, or the field a \`rename\`.`,
    );
  }
  return fields;
}

/** Whether the class, or else its nearest base in this file that says, refuses unknown keys. */
export function isStrict(target: JsonTarget): boolean | undefined {
  const choice = ancestry(target.model)
    .map((model) => target.optionsOn(model).unknownKeys)
    .findLast(Boolean);
  return choice && choice === "refuse";
}
