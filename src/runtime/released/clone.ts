import { cloneState } from "../clone/inherit.js";
import type { ClonedField } from "../clone/parts.js";
import { checkLater, enterClone, meddled, noteStored, settleClone, type Seen } from "../clone/seen.js";
import { cloneValue } from "../clone/value.js";
import { keepAbsent } from "../construction/base-state.js";
import { refuseOpaque } from "../construction/bases.js";
import { instantiate, isTaken, readField, safeArgument, writeField } from "../construction/instance.js";
import type { LinkedLayout } from "../construction/layout.js";
import { dataOf, isOwnFunction } from "../construction/own-functions.js";
import type { Properties } from "../objects.js";

type CloneLayout = LinkedLayout<ClonedField>;

function clonedField(original: Properties, field: ClonedField, seen: Seen | undefined): unknown {
  return cloneValue(dataOf(original, readField(original, field)), field.shallow ? undefined : seen);
}

function fillFields(original: Properties, copy: Properties, layout: CloneLayout, seen: Seen): Properties {
  cloneState(original, copy, layout, seen);
  for (const field of layout.fields) {
    if (!field.shallow && isTaken(layout, field)) noteStored(seen, readField(copy, field));
    if (!isOwnFunction(original, readField(original, field)))
      writeField(copy, field, clonedField(original, field, seen));
  }
  keepAbsent(copy, { names: Object.getOwnPropertyNames(original), keys: layout.keys });
  return copy;
}

export function cloneByLayout(
  original: Properties,
  layout: CloneLayout,
  seen: Seen,
  again?: Properties,
): unknown {
  if (again) return fillFields(original, again, layout, seen);
  refuseOpaque(layout);
  const within = enterClone(seen, original);
  const made = instantiate(layout, (field) =>
    safeArgument(field, clonedField(original, field, layout.meddles ? meddled(seen) : within)),
  );
  const copy = settleClone(seen, original, made);
  if (!within) return copy;
  checkLater(seen, copy);
  return seen.postponed?.has(original) ? copy : fillFields(original, copy, layout, seen);
}
