import { staticName } from "../../naming/identifiers.js";
import { text } from "../../options/readers.js";
import { defineDerive } from "../derive.js";
import { listedVariants } from "./variants.js";

export const EnumCount = defineDerive({
  name: "EnumCount",
  onClass: { constName: text },
  expand(target) {
    target.report(
      undefined,
      `@EnumCount counts the variants of an enum, and ${target.model.name} is a plain class. Add @Enum, or remove @EnumCount.`,
    );
  },
  expandEnum(target) {
    const count = String(listedVariants(target.model).length);
    target.add({
      name: staticName(target.options.constName ?? "COUNT"),
      renamedBy: "with `constName`",
      kind: "get",
      isStatic: true,
      doc: "The number of variants.",
      body: `return ${count};`,
      type: () => count,
    });
  },
});
