// Code that compiles, and does not do what its decorators say.
import type { Expansion } from "../../expansion/expansion.js";
import { variantClasses } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel } from "../../read/model.js";
import { warnOfIneffectiveOptions } from "./ineffective-options.js";
import { warnOfUnfitParameters } from "./unfit-parameters.js";

const progressOf = memoized<ClassModel, { isScheduled: boolean }>(() => ({ isScheduled: false }));

/** Looks at the class once, when it is known which members the written ones have replaced. */
export function scheduleWarnings(model: ClassModel, expansion: Expansion): void {
  const progress = progressOf(model);
  if (progress.isScheduled) return;
  progress.isScheduled = true;
  expansion.finalChecks.push(() => {
    warnOfIneffectiveOptions(model, expansion);
    for (const each of [model, ...variantClasses(model)]) warnOfUnfitParameters(each, expansion);
  });
}
