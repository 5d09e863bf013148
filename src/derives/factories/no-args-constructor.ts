import { expression, text } from "../../options/readers.js";
import { defineDerive } from "../derive.js";
import {
  factorySignature,
  factoryStatic,
  isConstructible,
  positionalBody,
  positionsOf,
} from "../construction/positional.js";

export const NoArgsConstructor = defineDerive({
  name: "NoArgsConstructor",
  onClass: { rename: text },
  onField: { default: expression },
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    target.add({
      ...factoryStatic(target.options, "withNoArgs"),
      doc: "Creates an instance from initializers and zero values.",
      body: positionalBody(target, positionsOf(target), [], true),
      type: (types) => factorySignature(types, ""),
    });
  },
});
