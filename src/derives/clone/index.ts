import { lines, list, type Code } from "../../expansion/code.js";
import { allFields } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { checkCopyable } from "../construction/checks.js";
import { classLayout, fieldLayout, layoutName } from "../construction/description.js";
import { markOwnFunctions } from "../construction/own-functions.js";
import { slotsOf } from "../construction/slots.js";
import { layoutCall } from "../construction/steps.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { defineDerive } from "../derive.js";
import { hasConstants } from "../enum/variants.js";
import { isShallow, OPTIONS, type CloneTarget } from "./options.js";
import { cloneBody, meddles } from "./clone-method.js";

function layoutOf(target: CloneTarget): Code {
  const nameOf = (field: Field): string =>
    layoutName(field, !!slotsOf(target.model).byField.get(field)?.feed);
  const fields = allFields(target.model).map((field) =>
    fieldLayout(target, field, nameOf(field), { shallow: isShallow(target, field) }),
  );
  const layout = classLayout(target, nameOf, { fields: list(fields), meddles: meddles(target.model) });
  return layoutCall(target, layout, "$$inheritCloning");
}

function addClone(target: CloneTarget, doc: string, body: Code): void {
  target.add({ name: "clone", doc, body, type: () => "(): this" });
}

function expand(target: CloneTarget): void {
  const { model } = target;
  if ([model, model.variantOf].some((each) => each?.instanceMembers.get("clone")?.some(({ code }) => code)))
    return;
  checkCopyable(target);
  markOwnFunctions(target);
  const body = lines(
    sameClassGuard(target),
    "const seen = $$startClone();",
    "return $$finishClone(seen, this.$clone(seen));",
  );
  addClone(target, "Returns a deep copy.", body);
  target.add({ name: "$clone", parameters: ["seen", "again"], body: cloneBody(target) });
  target.publishOnce("clone", layoutOf(target));
}

export const Clone = defineDerive({
  name: "Clone",
  ...OPTIONS,
  coversAnyBase: true,
  expand,
  expandEnum(target) {
    if (hasConstants(target.model))
      addClone(target, "Returns this constant, of which there is only one.", "return this;");
    else target.withVariants().forEach(expand);
  },
});
