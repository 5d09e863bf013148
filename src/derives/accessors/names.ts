import { fromTemplate, prefixed } from "../../naming/members.js";
import type { Field } from "../../read/model.js";

export function accessorName(
  prefix: string,
  { stem }: Field,
  options: { rename?: string; template?: string },
): string {
  return options.rename ?? (options.template ? fromTemplate(options.template, stem) : prefixed(prefix, stem));
}

/** The name of a real `get` or `set`. */
export function propertyName({ stem }: Field, options: { rename?: string; template?: string }): string {
  return options.rename ?? (options.template ? fromTemplate(options.template, stem) : stem);
}
