import { BY_RENAME } from "../../expansion/member.js";
import type * as t from "@babel/types";
import { dot, localNamer, quote } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { isIdentifierName } from "../../naming/identifiers.js";
import { readOptions } from "../../options/table.js";
import { readParameter } from "../../read/constructor.js";
import { readDoc } from "../../read/docs.js";
import { ancestry } from "../../read/lineage.js";
import type { ClassModel, DecoratorUse } from "../../read/model.js";
import { keyName, typeArgumentNames, typeParameterName, typeParametersOf } from "../../read/nodes.js";
import { patternCode, type Blueprint, type Step } from "./blueprint.js";
import { afterStep } from "./support-types.js";
import { STEP_OPTIONS } from "./options.js";

interface StepMethod {
  method: t.ClassMethod;
  key: string;
  owner: ClassModel;
}

/** A generic method is given its type arguments: to infer them, tsc would need the builder that it is a step of. */
function stepType(types: TypePrinter, model: ClassModel, { method, key, owner }: StepMethod): string {
  const parameters = typeParametersOf(method);
  const isNameable = isIdentifierName(key) && (method.accessibility ?? "public") === "public";
  if (parameters.length === 0 || !isNameable) return `(${types.classValue(owner)})[${quote(key)}]`;
  const builder = readParameter(method.params[0]!).annotation;
  const ofBuilder = builder ? typeArgumentNames(builder) : [];
  const given = parameters.map((parameter) => {
    const ofClass = typeParametersOf(owner.site.node)[ofBuilder.indexOf(typeParameterName(parameter))];
    if (!ofClass || owner === model) return typeParameterName(ofClass ?? parameter);
    return parameter.constraint ? "never" : "unknown";
  });
  return `${types.classValue(owner)}.${key}<${given.join(", ")}>`;
}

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
    renamedBy: BY_RENAME,
    doc: readDoc(method) ?? `Runs \`${owner.name}.${key}\` on this builder.`,
    parameters,
    body: `return $$afterStep(this, ${call}, ${patternCode(blueprint) ?? '"mutable"'}, ${quote(`${owner.name}.${key}`)});`,
    type: (types) => {
      const step = stepType(types, target.model, { method, key, owner });
      return `${types.step({ node: method, owner })}: ${afterStep(types, step)}`;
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
