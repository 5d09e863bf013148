// Code that compiles, and does not do what its decorators say.
import type { Expansion } from "../../expansion/expansion.js";
import { variantClasses } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { warnOfIneffectiveOptions } from "./ineffective-options.js";
import { warnOfUnfitParameters } from "./unfit-parameters.js";

/** Call it once it is known which members the written ones have replaced. */
export function warnOfIdleCode(model: ClassModel, expansion: Expansion): void {
  warnOfIneffectiveOptions(model, expansion);
  for (const each of [model, ...variantClasses(model)]) warnOfUnfitParameters(each, expansion);
}
