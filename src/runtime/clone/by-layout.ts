// `@Clone` on a class whose base is outside its file.
import { carryProperties } from "../construction/base-state.js";
import { refuseOpaque } from "../construction/bases.js";
import { inheritLayout } from "../construction/inherit.js";
import { instantiate, readField, writeField } from "../construction/instance.js";
import {
  describe,
  type Class,
  type Description,
  type Layout,
  type LinkedLayout,
} from "../construction/layout.js";
import { dataOf, isOwnFunction } from "../construction/own-functions.js";
import type { Properties } from "../objects.js";
import { published } from "../published.js";
import { shallowCopy } from "../shallow-copy.js";
import type { ClonedField } from "./parts.js";
import { checkLater, enterClone, meddled, settleClone, type Seen } from "./seen.js";
import { cloneValue } from "./value.js";

export function inheritCloning(
  Base: Class,
  description: Description<ClonedField>,
): LinkedLayout<ClonedField> {
  const inherited = published<Layout<ClonedField>>(Base, "clone");
  const own = describe(description);
  // No caller sets a field of a clone, so what construction reads cannot be stale.
  return inheritLayout(
    Base,
    inherited,
    { ...own, reads: [], copies: true, meddles: own.meddles ?? inherited?.meddles },
    "@Clone",
  );
}

type CloneLayout = LinkedLayout<ClonedField>;

function clonedField(original: Properties, field: ClonedField, seen: Seen | undefined): unknown {
  return cloneValue(dataOf(original, readField(original, field)), field.shallow ? undefined : seen);
}

function fillFields(original: Properties, copy: Properties, { fields }: CloneLayout, seen: Seen): Properties {
  for (const field of fields) {
    if (!isOwnFunction(original, readField(original, field)))
      writeField(copy, field, clonedField(original, field, seen));
  }
  return copy;
}

export function cloneByLayout(
  original: Properties,
  layout: CloneLayout,
  seen: Seen,
  again?: Properties,
): unknown {
  if (again) return fillFields(original, again, layout, seen);
  refuseOpaque(layout, "@Clone");
  const within = enterClone(seen, original);
  const made = instantiate(layout, (field) => {
    const value = clonedField(original, field, layout.meddles ? meddled(seen) : within);
    return field.inPlace ? shallowCopy(value) : value;
  });
  const copy = settleClone(seen, original, made);
  if (!within) return copy;

  const { keys } = layout;
  carryProperties(original, copy, keys);
  for (const name of Object.keys(original)) {
    if (!keys.includes(name) && "value" in Object.getOwnPropertyDescriptor(original, name)!)
      Reflect.set(copy, name, cloneValue(copy[name], seen));
  }
  checkLater(seen, copy);
  return seen.postponed?.has(original) ? copy : fillFields(original, copy, layout, seen);
}
