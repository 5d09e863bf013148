// What each field of a class is in its JSON.
import type { Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { renamed } from "../../naming/cases.js";
import { ancestry, declarationsOf } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field } from "../../read/model.js";
import { TAG_FIELD } from "../../runtime/json/types/type.js";
import { allows } from "../../shapes/queries.js";
import type { Property } from "../../shapes/shape.js";
import { fallbackOf, hasDefaultOption } from "../construction/defaults.js";
import { slotsOf, type Slot } from "../construction/slots.js";
import { asVariant } from "../enum/variants.js";
import { rulesOf } from "../rules/index.js";
import { shapeOf } from "./field-shape.js";
import { wayOf, type JsonFieldOptions, type JsonTarget } from "./options.js";

export interface JsonField {
  field: Field;
  slot: Slot;
  options: JsonFieldOptions;
  /** Absent from a field that stays out of the JSON. */
  property?: Property;
  /** Its value when the JSON has none. */
  fallback: Code | undefined;
}

/** The key that names a variant, as a property that has one value. */
export interface Tag extends Property {
  label: string;
}

function isIncluded(target: JsonTarget, field: Field, options: JsonFieldOptions): boolean {
  if (!target.covers(field) || target.skips(field, options)) return false;
  if (!field.isPrivate || options.skip === false) return true;
  const option = (["rename", "case", "alias", "codec", "schema", "readOnly", "writeOnly"] as const).find(
    (name) => options[name],
  );
  if (option)
    target.report(
      options.at[option],
      `"${field.key}" stays out of the JSON, since it is private. Add \`skip: false\`.`,
    );
  return false;
}

function propertyOf(target: JsonTarget, field: Field): Property | undefined {
  const options = target.optionsOf(field);
  const shape = isIncluded(target, field, options) ? shapeOf(target.model, field, options) : undefined;
  // A subclass that declares the field again leaves its key as it is.
  const first = declarationsOf(field).find(({ owner }) => target.isOn(owner)) ?? field;
  const key = renamed(field.name, { ...options, renameAll: target.optionsOn(first.owner).renameAll });
  const goes = wayOf(options, field.owner.file);
  return (
    shape && {
      name: field.name,
      key,
      shape,
      aliases: options.alias,
      goes,
      doc: field.doc,
      rules: rulesOf(field, target.model),
    }
  );
}

const knownProperties = memoized<ClassModel, Map<Field, Property | undefined>>(() => new Map());

/** Without their defaults. It generates no code, so it may be called for any class of the file. */
export function propertiesOf(target: JsonTarget): ReadonlyMap<Field, Property | undefined> {
  const known = knownProperties(target.model);
  for (const { field } of slotsOf(target.model).all)
    if (field.origin !== "forwarded" && !known.has(field)) known.set(field, propertyOf(target, field));
  return known;
}

export function jsonFieldsOf(target: JsonTarget): JsonField[] {
  return [...propertiesOf(target)].map(([field, property]) => {
    const slot = slotsOf(target.model).byField.get(field)!;
    const options = target.optionsOf(field);
    const isDefaulted = slot.hasDefault || hasDefaultOption(options);
    if (property?.goes === "out" && !isDefaulted && !allows(property.shape, "undefined")) {
      target.report(
        options.at.readOnly,
        `No JSON sets the \`readOnly\` field "${field.key}". Give it a default, or make it optional.`,
      );
    }
    const passed = slot.passedDefault;
    const fallback = fallbackOf(target, field, options) ?? (passed && evaluate(passed, target.out));
    const initial = options.zero ? undefined : (passed?.node ?? field.initializer);
    const node = options.default?.node ?? initial;
    const writtenDefault = node && { node, owner: field.owner };
    return {
      field,
      slot,
      options,
      fallback,
      property: property && { ...property, isDefaulted, fallback, writtenDefault },
    };
  });
}

export function tagOf(target: JsonTarget): Tag | undefined {
  const variant = ancestry(target.model).findLast(({ variantOf }) => variantOf && target.isOn(variantOf));
  if (!variant) return undefined;
  const { label } = asVariant(variant)!;
  const key = target.optionsOn(variant.variantOf!).tag ?? "type";
  return { name: TAG_FIELD, key, label, shape: { kind: "literal", value: label } };
}
