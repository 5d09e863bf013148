import type { Properties } from "../objects.js";
import type { Builder, BuilderField } from "./layout.js";

export function refuseMissing(className: string, fields: BuilderField[]): void {
  const missing = fields.map(({ name }) => name);
  if (missing.length === 0) return;
  throw Object.assign(new Error(`Cannot build ${className}: missing ${missing.join(", ")}.`), { missing });
}

/** Called once the compiled steps suspect that a field is missing. `settled` has the values that defaults gave. */
export function requireFields(builder: Builder, settled?: Properties): void {
  const { name, fields } = builder.$layout;
  const isUnset = (store: string): boolean => builder[store] === undefined && settled?.[store] === undefined;
  if (!builder.$isCopy)
    refuseMissing(
      name,
      fields.filter((field) => field.required && isUnset(`_${field.name}`)),
    );
}
