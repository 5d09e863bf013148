import type { Path } from "../../read/arguments/parts.js";
import { mayBeLeftOut } from "../../read/constructor.js";
import { inspectExpression } from "../../read/expressions.js";
import { hasForeignBase, outerBase } from "../../read/lineage.js";
import type { Constructor, Field, Parameter } from "../../read/model.js";
import { calledOnThis, hasCode } from "../../read/nodes.js";
import { isSetInBranch } from "../../read/undeclared-state.js";
import type { Target } from "../target.js";
import { isErrorMessage, isErrorOptions } from "./errors.js";
import type { Forward } from "./feed.js";
import { slotsOf } from "./slots.js";

/** Whether the constructor stores the parameter with `Object.defineProperty(this, …)`. */
function isDefinedAsProperty({ site }: Constructor, { name }: Parameter): boolean {
  return hasCode(
    site.node,
    ({ node }) =>
      /^(Object|Reflect)\.definePropert(y|ies)$/.test(calledOnThis(node)) &&
      inspectExpression(node).variables.has(name!),
  );
}

function reportUnfed(target: Target, parameter: Parameter, path: Path, node = parameter.node): void {
  const { model, label } = target;
  const subject = parameter.name === undefined ? "this parameter" : `the parameter "${parameter.name}"`;
  const { feeds, maker } = slotsOf(model);
  const isFed = feeds.some((feed) => feed.parameter === parameter && !feed.field.isHidden);
  const problem =
    path.length > 1
      ? `it needs "${path.slice(1).join(".")}", which matches no field`
      : isFed
        ? `this may need more of ${parameter.name ?? "the object"} than its fields`
        : `${subject} matches no field`;
  const advice = model.creator
    ? "Name it after the field whose value it takes."
    : isDefinedAsProperty(maker!, parameter)
      ? "Object.defineProperty makes no field. Assign the property first and then define it as you do now, or use a #private field with a getter."
      : "Store it in a field as it is, or put @Creator on a static method that makes the instance from its fields.";
  target.report(
    node,
    `${label} calls the ${model.creator ? "@Creator" : "constructor"} of ${model.name}, and ${problem}. ${advice}`,
  );
}

/**
 * Every required part of the arguments needs a value. `isAvailable` tells whether the derive has one for a field.
 * `isPlacedByBase` tells whether it learns at run time what to give for a part that goes to the base.
 */
export function checkParameters(
  target: Target,
  isAvailable: (field: Field) => boolean,
  isPlacedByBase: (forward: Forward) => boolean,
): void {
  const { model, label } = target;
  const { maker, all, forwards, needs } = slotsOf(model);
  for (const parameter of maker?.parameters.filter(({ isOptional }) => !isOptional) ?? []) {
    // A derive that does not see what is set in a branch has nothing to give for it.
    const slots = all.filter(
      ({ feed, field }) =>
        feed?.parameter === parameter &&
        (feed.isNamed || !isSetInBranch(field) || feed.store.place || isAvailable(field)),
    );
    if (slots.length === 0 && mayBeLeftOut(maker!, parameter)) continue;
    const handedOn = slots.filter(({ field }) => field.origin === "forwarded");
    if (
      handedOn.some(
        ({ feed, field }) => feed!.part.path.length === 1 && (isAvailable(field) || field.type.optional),
      )
    )
      continue;
    const isPlaced = (forward: Forward): boolean =>
      isPlacedByBase(forward) ||
      handedOn.some(({ field }) => field.name === forward.name && isAvailable(field));
    const own = forwards.filter((forward) => forward.parameter === parameter);
    const unplaced = own.find((forward) => !forward.part.fallback && !isPlaced(forward));
    const need = needs.find((each) => each.parameter === parameter);
    if (slots.length === handedOn.length && !own.some(isPlaced)) reportUnfed(target, parameter, []);
    else if (unplaced) reportUnfed(target, parameter, unplaced.part.path);
    else if (need) reportUnfed(target, parameter, need.path, need.node);
    for (const { field, hasDefault } of slots) {
      if (field.origin === "forwarded" || hasDefault || field.type.optional || isAvailable(field)) continue;
      const fix =
        field.isPrivate && !target.skips(field) ? "give the field `skip: false`" : "do not skip the field";
      target.report(
        parameter.node,
        `${label} leaves out "${field.key}", which the constructor of ${model.name} requires. Give the parameter a default, or ${fix}.`,
      );
    }
  }
}

/** Their contents are out of reach of any property. */
const OPAQUE_BUILT_INS =
  /^(Array|ArrayBuffer|Boolean|DataView|Date|Function|Map|Number|Promise|RegExp|Set|String|URL|URLSearchParams|Weak\w+|\w+\dArray)$/;

/** For a derive that makes an instance from the values of another. */
export function checkCopyable(target: Target): void {
  const base = outerBase(target.model);
  if (base?.kind === "global" && OPAQUE_BUILT_INS.test(base.name)) {
    target.report(
      undefined,
      `${target.label} cannot copy the contents of a ${base.name}. Keep the ${base.name} in a field instead of extending it.`,
    );
  }
  const { model } = target;
  checkParameters(
    target,
    ({ origin }) => origin !== "forwarded",
    (forward) => hasForeignBase(model) || isErrorMessage(model, forward) || isErrorOptions(model, forward),
  );
}
