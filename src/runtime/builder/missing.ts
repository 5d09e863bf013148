import type { Properties } from "../objects.js";
import type { Builder, BuilderField, BuilderLayout } from "./layout.js";

export function refuseMissing(layout: BuilderLayout, isUnset: (field: BuilderField) => boolean): void {
  const missing = layout.fields.flatMap((field) => (field.required && isUnset(field) ? field.name : []));
  if (missing.length)
    throw Object.assign(new Error(`Cannot build ${layout.name}: missing ${missing.join(", ")}.`), {
      missing,
    });
}

/** Called once the compiled steps suspect that a field is missing. `settled` has the values that defaults gave. */
export function requireFields(builder: Builder, settled?: Properties): void {
  if (builder.$isCopy) return;
  refuseMissing(
    builder.$layout,
    ({ name }) => builder["_" + name] === undefined && settled?.["_" + name] === undefined,
  );
}
