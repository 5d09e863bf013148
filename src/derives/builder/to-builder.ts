import { lines, type Code } from "../../expansion/code.js";
import { isPrimitive } from "../../read/types.js";
import { trustedType } from "../field-values/trusted-type.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import type { Blueprint } from "./blueprint.js";
import { store, type BuilderField } from "./fields.js";

function finishedValue({ target }: Blueprint, { field, setter }: BuilderField): Code {
  const value = target.out.access(field);
  if (setter === undefined || isPrimitive(trustedType(field))) return value;
  return `${field.type.kind === "record" ? "$$shallowCopy" : "$$copyCollection"}(${value})`;
}

export function toBuilderBody(blueprint: Blueprint): Code {
  const { target, layout, fields } = blueprint;
  if (blueprint.usesLayout) return lines(sameClassGuard(target), `return $$toBuilder(this, ${layout});`);
  return lines(
    sameClassGuard(target),
    `const builder = new (${layout}).Builder();`,
    fields
      .filter(({ options }) => !options.compute)
      .map((each) =>
        lines(
          `${store(each, "builder")} = ${finishedValue(blueprint, each)};`,
          each.tracksSet && `${store(each, "builder", "$set")} = true;`,
          each.tracksKept && `${store(each, "builder", "$kept")} = true;`,
        ),
      ),
    "return builder;",
  );
}
