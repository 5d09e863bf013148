import { lines } from "../../expansion/code.js";
import { defineDerive } from "../derive.js";
import { construct } from "../shared/construct.js";
import { factorySignature, isConstructible, positionsOf } from "../shared/positional.js";
import { partsType, readParts } from "./parts.js";

export const FromComponents = defineDerive({
  name: "FromComponents",
  onField: {},
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    const fields = positionsOf(target).flatMap(({ field, isSkipped }) => (isSkipped ? [] : field));
    const inputs = fields.map((field, index) => {
      const value = `values[${index}]`;
      return { field, value, isGiven: field.type.optional ? `${value} !== undefined` : undefined };
    });
    target.add({
      name: "fromComponents",
      isStatic: true,
      doc: "Creates an instance from a tuple in field order, or from an object.",
      parameters: ["parts"],
      body: lines(readParts(target, "fromComponents", fields), construct(target, inputs)),
      type: (types) => factorySignature(types, `parts: ${partsType(types, fields)}`),
    });
  },
});
