import { lines, when, type Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { mayHoldOwnFunction } from "../../read/own-functions.js";
import { globalName, isPrimitive } from "../../read/types.js";
import { absenceTest } from "../construction/assign.js";
import { wrappedParameter } from "../construction/own-functions.js";
import { hasSteps, isLinked, stepsOrTable } from "../construction/steps.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { trustedType } from "../field-values/trusted-type.js";
import type { Blueprint } from "./blueprint.js";
import { store, type BuilderField } from "./fields.js";

function finishedValue({ target }: Blueprint, { field, setter }: BuilderField): Code {
  const value = target.out.access(field, "instance");
  const type = trustedType(field);
  if (setter === undefined || isPrimitive(type) || globalName(type) === "Date") return value;
  return `${field.type.kind === "record" ? "$$shallowCopy" : "$$copyCollection"}(${value})`;
}

function readField(blueprint: Blueprint, each: BuilderField): Code {
  const { model, out } = blueprint.target;
  const held = out.access(each.field, "instance");
  const isAbsent = absenceTest(blueprint.target, each.field, "instance");
  const reading = lines(
    `${store(each, "this")} = ${finishedValue(blueprint, each)};`,
    each.tracksSet && `${store(each, "this", "$set")} = true;`,
    each.tracksKept && `${store(each, "this", "$kept")} = true;`,
    isAbsent && `if (${isAbsent}) ${store(each, "this", "$absent")} = true;`,
  );
  if (!mayHoldOwnFunction(model, each.field)) return reading;
  const unwrapping =
    wrappedParameter(model, each.field.key) && `else ${store(each, "this")} = $$dataOf(instance, ${held});`;
  return lines(when(`!$$isOwnFunction(instance, ${held})`, reading), unwrapping);
}

/** The step that fills a builder from an instance, unless the layout does that. */
export function readingStep(blueprint: Blueprint): MemberDescription[] {
  const { target, fields, isOpen } = blueprint;
  if (isLinked(target.model) && !hasSteps(target.model)) return [];
  const body = lines(
    isOpen ? "super.$readFrom(instance);" : "this.$isCopy = true;",
    fields.filter(({ options }) => !options.compute).map((each) => readField(blueprint, each)),
    "return this;",
  );
  return [{ name: "$readFrom", parameters: ["instance"], body }];
}

export function toBuilderBody({ target, layout }: Blueprint): Code {
  const { model } = target;
  const filled = (code: Code): Code => `new ${code}.Builder().$readFrom(this)`;
  return lines(
    sameClassGuard(target),
    stepsOrTable(model, `const layout = ${layout};`, "$$toBuilderByLayout(this, layout)", () =>
      isLinked(model)
        ? `return $$keepState(${filled("layout")}, this, layout);`
        : `return ${filled(layout)};`,
    ),
  );
}
