import { published } from "../published.js";
import type { Class } from "./layout.js";

export function refuseInheritedPlan(base: Class, name: string): void {
  if (!published(base, "extract")) return;
  throw new TypeError(
    `${name} cannot extract the fields of ${base.name}, which is in another file. Move the two into one file, or hold a ${base.name} in a field with nested: true.`,
  );
}
