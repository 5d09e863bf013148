import { BY_RENAME } from "../expansion/member.js";
import { staticName } from "../naming/identifiers.js";
import { expression, text } from "../options/readers.js";
import { defineDerive } from "./derive.js";
import { factorySignature, isConstructible, positionalBody, positionsOf } from "./shared/positional.js";

export const NoArgsConstructor = defineDerive({
  name: "NoArgsConstructor",
  onClass: { rename: text },
  onField: { default: expression },
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    target.add({
      name: staticName(target.options.rename ?? "withNoArgs"),
      renamedBy: BY_RENAME,
      isStatic: true,
      doc: "Creates an instance from initializers and zero values.",
      body: positionalBody(target, positionsOf(target), [], true),
      type: (types) => factorySignature(types, ""),
    });
  },
});
