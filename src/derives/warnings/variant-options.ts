import type { ClassModel } from "../../read/model.js";
import type { DescribedVariant } from "../enum/variants.js";

/** The options of `@Variant` that another one overrides. */
export function warnOfVariantOptions({ file }: ClassModel, { name, options }: DescribedVariant): void {
  if (options.case && options.rename)
    file.problems.warn(options.at.case!, "`case` has no effect: `rename` gives the exact name. Keep one.");
  for (const style of ["scalar", "subform"] as const) {
    if (options[style] && options.skip)
      file.problems.warn(
        options.at[style]!,
        `\`${style}\` has no effect: \`skip\` leaves ${name} without a static. Keep one.`,
      );
  }
}
