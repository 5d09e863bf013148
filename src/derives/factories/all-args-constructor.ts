import { callback, text } from "../../options/readers.js";
import { defineDerive } from "../derive.js";
import {
  factorySignature,
  factoryStatic,
  isConstructible,
  parameterList,
  positionalBody,
  positionsOf,
} from "../construction/positional.js";

export const AllArgsConstructor = defineDerive({
  name: "AllArgsConstructor",
  onClass: { rename: text },
  onField: { into: callback },
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    const all = positionsOf(target);
    const taken = all.filter(({ isSkipped }) => !isSkipped);
    target.add({
      ...factoryStatic(target.options, "withAllArgs"),
      doc: "Creates an instance from a value for each field.",
      parameters: taken.map(({ name }) => name),
      body: positionalBody(target, all, taken),
      type: (types) => factorySignature(types, parameterList(types, taken, false)),
    });
  },
});
