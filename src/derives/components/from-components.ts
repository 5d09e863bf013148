import { lines, type Code } from "../../expansion/code.js";
import { defineDerive } from "../derive.js";
import { construct, type Input } from "../construction/construct.js";
import { factorySignature, isConstructible, positionsOf } from "../construction/positional.js";
import { partsType, readParts } from "./parts.js";

export const FromComponents = defineDerive({
  name: "FromComponents",
  onField: {},
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    const positions = positionsOf(target).filter(({ isSkipped }) => !isSkipped);
    const fields = positions.map(({ field }) => field);
    const locals: Code[] = [];
    const inputs = positions.map(({ field, isDefaulted }, index): Input => {
      const value = `values[${index}]`;
      if (!field.type.optional) return { field, value };
      if (!isDefaulted) return { field, value, isGiven: `${value} !== undefined` };
      // Left out, the part takes its default; `undefined` clears it.
      locals.push(`const part${index} = ${value};`);
      return { field, value: `part${index}`, isGiven: `(${index} in values)` };
    });
    target.add({
      name: "fromComponents",
      isStatic: true,
      doc: "Creates an instance from a tuple in field order, or from an object.",
      parameters: ["parts"],
      body: lines(readParts(target, "fromComponents", fields), locals, construct(target, inputs)),
      type: (types) => factorySignature(types, `parts: ${partsType(types, fields)}`),
    });
  },
});
