import { variantsOf } from "../../enum/variants.js";
import type { BuilderTarget } from "../options.js";

/** These describe one class's fields, and an enum's variants each have their own. */
const FOR_ONE_CLASS = ["start", "end", "defaults", "storage", "mutate", "validate"] as const;

export function checkOptions(target: BuilderTarget): void {
  const { options } = target;
  for (const name of FOR_ONE_CLASS.filter((each) => options[each])) {
    target.report(
      options.at[name],
      `\`${name}\` belongs to the builder of one class. Move it to a @Builder on the variant.`,
    );
  }
  if (typeof options.standalone === "string") {
    target.report(
      options.at.standalone,
      "On an @Enum, the functions are named after the variants. Write `standalone: true`.",
    );
  }
  for (const {
    name,
    model,
    options: { scalar, subform, at },
  } of variantsOf(target.model)) {
    if (scalar && subform)
      target.report(
        at.subform,
        `\`scalar\` makes ${name} take arguments, and \`subform\` makes it open a builder. Keep one.`,
      );
    else if (subform && !model)
      target.report(
        at.subform,
        `\`subform\` opens the builder of a variant's one value, and ${name} is a constant. Remove it.`,
      );
  }
}
