import { fromTemplate, prefixed } from "../../naming/members.js";
import type { Field } from "../../read/model.js";

/** Without a prefix, the name of a real `get` or `set`. */
export function accessorName(
  prefix: string | undefined,
  { stem }: Field,
  { rename, template }: { rename?: string; template?: string },
): string {
  return rename ?? (template ? fromTemplate(template, stem) : prefix ? prefixed(prefix, stem) : stem);
}
