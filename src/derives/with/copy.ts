import { lines, negated, quote, when, type Code } from "../../expansion/code.js";
import { allFields } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { assignField, newInstance, startsBound } from "../construction/construct.js";
import { freezesItself } from "../construction/checks.js";
import { slotsOf } from "../construction/slots.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { isChangedInPlace, isStoredVerbatim } from "../construction/verbatim.js";
import type { Target } from "../target.js";

export interface Change {
  isChanged: Code;
  /** What the caller passed, before `into`. */
  given: Code;
  value: Code;
}

/** The body of a method that copies `this`. It has a line or two for each field, whichever of them change. */
export function copyBody(target: Target, changeOf: (field: Field) => Change | undefined): Code {
  const { model, out } = target;
  const { byField } = slotsOf(model);
  const isFrozen = !!freezesItself(target);
  const valueOf = (field: Field): Code => {
    const change = changeOf(field);
    const kept = isChangedInPlace(model, field) ? `$$shallowCopy(${out.access(field)})` : out.access(field);
    return change ? `${change.isChanged} ? ${change.value} : ${kept}` : kept;
  };
  const assign = (field: Field, value: Code): Code => {
    if (isFrozen && !field.isPrivate && !field.computedKey && !startsBound(field))
      return `$$restore(copy, ${quote(field.key)}, ${value}, ${quote(model.name)});`;
    if (!field.type.optional) return assignField(target, field, "copy", value);
    // An absent field stays absent.
    return `{\nconst next = ${value};\nif (!$$same(${out.access(field, "copy")}, next)) ${assignField(target, field, "copy", "next")}\n}`;
  };

  const assignments = allFields(model).map((field) => {
    const slot = byField.get(field)!;
    if (!slot.parameter) return assign(field, valueOf(field));
    if (isStoredVerbatim(model, field)) return undefined;
    // The constructor has already had its way with an unchanged value once.
    const change = changeOf(field);
    const mayClear = change && slot.hasDefault && field.type.optional;
    return lines(
      when(change && negated(change.isChanged), assign(field, out.access(field))),
      mayClear && `else if (${change.given} === undefined) ${out.access(field, "copy")} = undefined;`,
    );
  });
  const copy = newInstance(target, ({ field }) =>
    field.origin === "forwarded" ? undefined : valueOf(field),
  );
  const rest = lines(assignments);
  return lines(
    sameClassGuard(target),
    rest ? [`const copy = ${copy};`, rest, "return copy;"] : `return ${copy};`,
  );
}
