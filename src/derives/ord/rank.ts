import { dot, lines, type Code } from "../../expansion/code.js";
import { notAVariant } from "../enum/match.js";
import { hasConstants, variantsOf } from "../enum/variants.js";
import { addInternalStatic } from "../field-values/internal-static.js";
import type { Target } from "../target.js";

/** Adds the static that gives a variant's position in its enum, and returns the code for it. */
export function addRank(target: Target): Code {
  const { model, out, self } = target;
  const tests = variantsOf(model).map(({ name, model: variant }) =>
    variant ? `value instanceof ${out.classOf(variant)}` : `$$isConstant(value, ${dot(self, name)})`,
  );
  const body = lines(
    hasConstants(model) && `if (!(value instanceof ${out.inner})) ${notAVariant(target)}`,
    tests.map((test, index) => `if (${test}) return ${index};`),
    notAVariant(target),
  );
  return addInternalStatic(target, { name: "$rank", parameters: ["value"], body });
}
