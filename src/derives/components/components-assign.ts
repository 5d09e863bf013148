import { lines } from "../../expansion/code.js";
import { defineDerive } from "../derive.js";
import { partsType, readParts } from "./parts.js";
import { writableFields } from "./writable.js";

export const ComponentsAssign = defineDerive({
  name: "ComponentsAssign",
  onField: {},
  coversAnyBase: true,
  expand(target) {
    const fields = writableFields(target).map(({ field }) => field);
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
