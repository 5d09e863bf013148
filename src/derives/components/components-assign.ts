import { lines } from "../../expansion/code.js";
import { allFields } from "../../read/lineage.js";
import { defineDerive } from "../derive.js";
import { partsType, readParts } from "./parts.js";

export const ComponentsAssign = defineDerive({
  name: "ComponentsAssign",
  onField: {},
  coversAnyBase: true,
  expand(target) {
    const fields = target
      .select(allFields(target.model).filter(({ isReadonly }) => !isReadonly))
      .map(({ field }) => field);
    target.add({
      name: "componentsAssign",
      doc: "Sets every field, from a tuple in field order or from an object.",
      parameters: ["parts"],
      body: lines(
        readParts(target, "componentsAssign", fields),
        fields.map((field, index) => `${target.out.access(field)} = values[${index}];`),
      ),
      type: (types) => `(parts: ${partsType(types, fields)}): void`,
      breaksOverride: true,
    });
  },
});
