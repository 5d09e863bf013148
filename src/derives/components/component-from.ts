import { lines } from "../../expansion/code.js";
import { allFields, ancestry } from "../../read/lineage.js";
import { classOf } from "../../read/classes.js";
import { defineDerive } from "../derive.js";
import { COMPONENT_OPTIONS, componentsOf, noFieldError, type Component } from "./runtime-types.js";

/**
 * tsc takes the first overload that fits, and compares by structure: a subclass fits its base's overload, and
 * `Map` fits that of a class that has only a `size`. So subclasses go first, deepest first, and then built-ins.
 */
function specificity({ field: { type, owner } }: Component): number {
  if (type.kind !== "named" || !type.declaration) return 1;
  const model = classOf(owner.file, type.declaration);
  return model?.base ? 1 + ancestry(model).length : 0;
}

export const ComponentFrom = defineDerive({
  name: "ComponentFrom",
  onField: COMPONENT_OPTIONS,
  coversAnyBase: true,
  expand(target) {
    const components = componentsOf(target, target.select(allFields(target.model)));
    const specificFirst = [...components].sort((a, b) => specificity(b) - specificity(a));
    target.add({
      name: "component",
      doc: "Returns the one field of this type.",
      parameters: ["type"],
      body: lines(
        components.map(
          ({ constructor, field }) => `if (type === ${constructor}) return ${target.out.access(field)};`,
        ),
        `throw ${noFieldError(target, "component", components, "String(type && type.name)")};`,
      ),
      type: (types) =>
        components.length === 0
          ? "(type: never): never"
          : specificFirst.map((each) => `(type: ${each.constructorType(types)}): ${types.field(each.field)}`),
      breaksOverride: true,
    });
  },
});
