// Code that compiles, and does not do what its decorators say. A Babel compile prints no warnings, and skips this.
import type { Expansion } from "../../expansion/expansion.js";
import { requestOf } from "../../options/requests.js";
import { variantClasses } from "../../read/lineage.js";
import { variantsOf } from "../enum/variants.js";
import { DERIVES } from "../index.js";
import { warnOfIneffectiveOptions } from "./ineffective-options.js";
import { warnOfReadonlyLiterals } from "./readonly-literals.js";
import { warnOfUnfitParameters } from "./unfit-parameters.js";
import { warnOfVariantOptions } from "./variant-options.js";

export function warnOfIdleCode(expansion: Expansion): void {
  for (const model of expansion.file.classes.values()) {
    if (!DERIVES.some(({ name }) => requestOf(model, name))) continue;
    warnOfIneffectiveOptions(model, expansion);
    warnOfReadonlyLiterals(model, expansion);
    for (const variant of variantsOf(model)) warnOfVariantOptions(model, variant);
    for (const each of [model, ...variantClasses(model)]) warnOfUnfitParameters(each, expansion);
  }
}
