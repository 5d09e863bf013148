import { dot, list } from "../../expansion/code.js";
import { inspectExpression } from "../../read/expressions.js";
import { allFields } from "../../read/lineage.js";
import type { ClassModel, Parameter } from "../../read/model.js";
import { ANY_KEY, ownFunctionKeys, type Maker } from "../../read/own-functions.js";
import type { Target } from "../target.js";
import { slotsOf } from "./slots.js";

/** The parameter that has the field's name, if the constructor wraps it in a function of the instance's own. */
export function wrappedParameter(model: ClassModel, key: string): Parameter | undefined {
  const feed = slotsOf(model).feeds.find(({ field }) => field.key === key);
  return ownFunctionKeys(model).has(key) && feed?.isNamed && !feed.store.place ? feed.parameter : undefined;
}

/** A parameter that the function has captured, and that the constructor of a copy would not be given. */
function lostParameter({ owner, value }: Maker): Parameter | undefined {
  const { variables } = inspectExpression(value.node);
  const { feeds, forwards } = slotsOf(owner);
  const isGiven = (parameter: Parameter): boolean =>
    [...feeds, ...forwards].some((each) => each.parameter === parameter);
  const parameters = owner.creator ? [] : (owner.ownConstructor?.parameters ?? []);
  return parameters.find(
    (parameter) => variables.has(parameter.name!) && !parameter.isRest && !isGiven(parameter),
  );
}

/** Has each constructor note the functions that it made around `this`, for copies and `equals` to tell from data. */
export function markOwnFunctions({ model, expansion }: Target): void {
  for (const [key, maker] of ownFunctionKeys(model)) {
    const { owner } = maker;
    const field = allFields(owner).findLast((each) => each.key === key);
    const lost = field && lostParameter(maker);
    if (lost) {
      model.file.problems.warn(
        lost.node,
        `A copy of ${owner.name} shares "${field.name}" with its original, and that function acts on the original: a new one would lack "${lost.name}". Keep "${lost.name}" in a field.`,
      );
      continue;
    }
    const out = expansion.outputOf(owner);
    const values =
      key === ANY_KEY ? "Object.values(this)" : list([field ? out.access(field) : dot("this", key)]);
    const position = owner.ownConstructor?.parameters.indexOf(wrappedParameter(owner, key)!) ?? -1;
    out.afterConstruction.add(
      `$$markOwnFunctions(this, ${values}, arguments${position === -1 ? "" : `, ${position}`});`,
    );
  }
}
