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
import { checkLater, enterClone, settleClone, type Seen } from "./seen.js";
import { cloneValue } from "./value.js";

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
  return inheritLayout(
    Base,
    inherited,
    { ...own, reads: [], copies: true, freezes: own.freezes ?? inherited?.freezes },
    "@Clone",
  );
}

export function cloneByLayout(original: Properties, layout: LinkedLayout<ClonedField>, seen: Seen): unknown {
  refuseOpaque(layout, "@Clone");
  const valueOf = (field: ClonedField, within: Seen | undefined): unknown =>
    cloneValue(dataOf(original, readField(original, field)), field.shallow ? undefined : within);
  const { freezes } = layout;
  const within = enterClone(seen, original);
  const made = instantiate(layout, (field) =>
    field.inPlace
      ? shallowCopy(valueOf(field, freezes ? seen : within))
      : valueOf(field, freezes ? seen : within),
  );
  const copy = settleClone(seen, original, made);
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
  checkLater(seen, copy);
  return copy;
}
