import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Expansion } from "../expansion/expansion.js";
import { allFields, ancestry, variantClasses } from "../read/lineage.js";
import { isInside } from "../read/nodes.js";

/** Where the names in a class's nested types come from: the steps of its builder, and keys named like its fields. */
export function nestedOrigins({ model }: ClassOutput, { embedded }: Expansion): (name: string) => t.Node {
  const family = [...ancestry(model), ...variantClasses(model)];
  const generated = embedded
    .flatMap((each) => ("type" in each ? [] : each.members))
    .filter(({ use }) =>
      family.some(({ site }) => isInside(use.node, site.node) || use.target.node === site.node),
    );
  const own = generated.filter(({ use }) => use.target.node === model.site.node);
  // A later entry wins.
  const nodes = new Map([...allFields(model), ...generated, ...own].map(({ name, node }) => [name, node]));
  const fallback = own[0]?.use.node ?? model.decorators[0]?.node ?? model.site.node.id!;
  return (name) => nodes.get(name) ?? fallback;
}
