// The values that were read, as construction takes them.
import type { Code } from "../../expansion/code.js";
import { allows, alternatives } from "../../shapes/queries.js";
import type { Input } from "../construction/construct.js";
import { layoutName } from "../construction/description.js";
import type { JsonField } from "./fields.js";
import { isVerbatim } from "./forms.js";
import { isUnseen } from "./linking/classes.js";
import { isRead } from "./properties.js";

export function nameOf({ field, property }: JsonField): string {
  return layoutName(field, !!property);
}

/** Whether the JSON gives it. */
export function isGiven({ property }: JsonField): boolean {
  return !!property && isRead(property);
}

export function hasValue(field: JsonField): boolean {
  return isGiven(field) || !!field.fallback;
}

/** Whether the constructor may convert it, as in `this.cents = euros * 100`. Only a primitive can be put back. */
export function isUnsure({ slot, property }: JsonField): boolean {
  if (!property || !isRead(property) || slot.way !== "converted") return false;
  return alternatives(property.shape).some(
    (shape) => isVerbatim(shape) || shape.kind === "bigint" || shape.kind === "custom" || isUnseen(shape),
  );
}

export function inputsOf(fields: JsonField[], valueOf: (field: JsonField) => Code): Input[] {
  return fields.flatMap((each): Input[] => {
    const { field, property, fallback } = each;
    const { compute } = each.options;
    if (!hasValue(each)) return compute ? [{ field, compute }] : [];
    const value = valueOf(each);
    const mayBeAbsent = !fallback && (property!.isDefaulted || allows(property!.shape, "undefined"));
    return [{ field, value, isGiven: mayBeAbsent ? `${value} !== undefined` : undefined, compute }];
  });
}
