// JSON holds what a constructor has stored, and `fromJSON` gives that to the constructor again.
import { instantiate, readField, safeArgument, writeField } from "../construction/instance.js";
import { isObject, own, type Properties } from "../objects.js";
import type { JsonLayout } from "./layout.js";

/**
 * A constructor that tidies a value, as with `trim()`, leaves its own result alone, and that result stands. One that
 * converts it, as with a prefix, would do so twice, so the value of the JSON is put back.
 */
export function undoConversions(instance: Properties, layout: JsonLayout, values: Properties): void {
  const changed = layout.unsure.filter((field) => {
    const given = own(values, field.name);
    return given !== undefined && !isObject(given) && readField(instance, field) !== given;
  });
  if (changed.length === 0) return;
  let twin: Properties | undefined;
  try {
    twin = instantiate(layout, (field) =>
      safeArgument(field, changed.includes(field) ? readField(instance, field) : own(values, field.name)),
    );
  } catch {
    // It does not take its own result, so that is no tidied value.
  }
  for (const field of changed) {
    if (!twin || readField(twin, field) !== readField(instance, field))
      writeField(instance, field, values[field.name]);
  }
}
