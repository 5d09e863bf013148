// The value of a type's name, with the import that this takes.
import { dot, list, quote, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { dottedName } from "../../../read/nodes.js";
import type { Link } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";

/** Nothing if the name may only be a type, and no import may be added. */
export function valueOfLink({ out, plan }: Coder, link: Link): Code | undefined {
  const { imported, code, model } = link;
  const need = plan.needs.get(link) ?? "read";
  if (model === out.model) return out.self;
  if (!imported || (need === "read" && !imported.typeOnly)) return reference(code, out, "class");
  const members = dottedName(code.node)!.slice(1);
  if (need === "read") return members.reduce(dot, out.expansion.valueImport(imported));
  if (need === "ignored" && imported.typeOnly) return undefined;
  const path = imported.name === "*" ? members : [imported.name, ...members];
  return `$$exportOf(${out.expansion.valueImport({ ...imported, name: "*" })}, ${list(path.map(quote))})`;
}
