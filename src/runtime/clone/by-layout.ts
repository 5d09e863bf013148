// `@Clone` on a class whose base is outside its file.
import { carryProperties } from "../construction/base-state.js";
import { refuseOpaque } from "../construction/bases.js";
import { inheritLayout } from "../construction/inherit.js";
import { instantiate, readField, writeField } from "../construction/instance.js";
import {
  describe,
  type Class,
  type Description,
  type FieldLayout,
  type Layout,
  type LinkedLayout,
} from "../construction/layout.js";
import { dataOf, isOwnFunction } from "../construction/own-functions.js";
import type { Properties } from "../objects.js";
import { published } from "../published.js";
import { shallowCopy } from "../shallow-copy.js";
import { checkLater, cloneValue, enterClone, type Seen } from "./value.js";

interface ClonedField extends FieldLayout {
  shallow?: boolean;
}

export function inheritCloning(
  Base: Class,
  description: Description<ClonedField>,
): LinkedLayout<ClonedField> {
  const inherited = published<Layout<ClonedField>>(Base, "clone");
  const own = describe(description);
  // No caller sets a field of a clone, so what construction reads cannot be stale.
  return inheritLayout(Base, inherited, { ...own, reads: [], copies: true }, "@Clone");
}

export function cloneByLayout(original: Properties, layout: LinkedLayout<ClonedField>, seen: Seen): unknown {
  refuseOpaque(layout, "@Clone");
  const valueOf = (field: ClonedField, within: Seen | undefined): unknown =>
    cloneValue(dataOf(original, readField(original, field)), field.shallow ? undefined : within);
  const within = enterClone(original, seen);
  const made = instantiate(layout, (field) =>
    field.inPlace ? shallowCopy(valueOf(field, within)) : valueOf(field, within),
  );
  const copy = (seen.get(original) ?? made) as Properties;
  seen.set(original, copy);
  if (!within) return copy;

  const { keys } = layout;
  carryProperties(original, copy, keys);
  for (const name of Object.keys(original)) {
    if (!keys.includes(name) && "value" in Object.getOwnPropertyDescriptor(original, name)!)
      Reflect.set(copy, name, cloneValue(copy[name], seen));
  }
  for (const field of layout.fields) {
    if (!isOwnFunction(original, readField(original, field))) writeField(copy, field, valueOf(field, seen));
  }
  checkLater(copy, seen);
  return copy;
}
