import type * as t from "@babel/types";
import type { Field } from "../read/model.js";

/** Whether the field is written `private x`, as a property or as a constructor parameter. */
export function hasPrivateModifier({ owner, node }: Field): boolean {
  const declares = (each: t.Node): boolean =>
    each.type !== "ClassMethod" &&
    "accessibility" in each &&
    each.accessibility === "private" &&
    each.start! <= node.start! &&
    node.end! <= each.end!;
  return owner.site.node.body.body.some(declares) || !!owner.ownConstructor?.site.node.params.some(declares);
}
