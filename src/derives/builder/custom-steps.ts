import type * as t from "@babel/types";
import { dot, localNamer, quote } from "../../expansion/code.js";
import { readOptions } from "../../options/table.js";
import { readParameter } from "../../read/constructor.js";
import { readDoc } from "../../read/docs.js";
import { ancestry } from "../../read/lineage.js";
import type { ClassModel, DecoratorUse } from "../../read/model.js";
import { keyName } from "../../read/syntax.js";
import { patternCode, type Blueprint, type Step } from "./blueprint.js";
import { afterStep } from "./support-types.js";
import { STEP_OPTIONS } from "./syntax.js";

function customStep(blueprint: Blueprint, owner: ClassModel, use: DecoratorUse): Step | undefined {
  const { target } = blueprint;
  const method = use.target.node as t.ClassMethod;
  const options = readOptions(use, owner, { table: STEP_OPTIONS, label: "@Builder on a static method" });
  const key = keyName(method.key, method.computed);
  const [builder, ...others] = method.params.map(readParameter).filter(({ name }) => name !== "this");
  if (key === undefined)
    return target.report(use.node, "A custom step needs a name. Give this method a plain one.");
  if (!builder || builder.isRest) {
    return target.report(
      method.key,
      `A custom step is given the builder first. Add a parameter: \`static ${key}(builder, …)\`.`,
    );
  }
  const nameOf = localNamer();
  const parameters = others.map(({ name, isRest }) => (isRest ? "..." : "") + nameOf(name ?? "value"));
  const call = `${dot(target.out.classOf(owner), key)}(${["this", ...parameters].join(", ")})`;
  const member = target.describe({
    name: options.rename ?? key,
    doc: readDoc(method) ?? `Runs \`${owner.name}.${key}\` on this builder.`,
    parameters,
    body: `return $$afterStep(this, ${call}, ${patternCode(blueprint) ?? '"mutable"'}, ${quote(`${owner.name}.${key}`)});`,
    type: (types) => {
      const result = `${types.global("ReturnType")}<(${types.classValue(owner)})[${quote(key)}]>`;
      return `${types.step({ node: method, owner })}: ${afterStep(types, result)}`;
    },
  });
  return { member: { ...member, use, node: method.key }, isPrivate: options.private ?? false };
}

/** A subclass's step replaces its base's of the same name. */
export function customSteps(blueprint: Blueprint): Step[] {
  const byOwner = ancestry(blueprint.target.model).map((owner) =>
    owner.steps
      .filter(({ name }) => name === "Builder")
      .flatMap((use) => customStep(blueprint, owner, use) ?? []),
  );
  return byOwner.reduce((inherited, own) => [
    ...inherited.filter(({ member }) => !own.some((step) => step.member.name === member.name)),
    ...own,
  ]);
}
