// `@Check` marks the methods, and states the rules, that every instance from generated code must pass.
import type * as t from "@babel/types";
import { dot, lines, list, quote, type Code } from "../expansion/code.js";
import type { Expansion } from "../expansion/expansion.js";
import { readOptions } from "../options/table.js";
import { returnedValues } from "../read/calls.js";
import { readParameter } from "../read/constructor.js";
import { ancestry } from "../read/lineage.js";
import type { ClassModel, DecoratorUse } from "../read/model.js";
import { annotationOf, keyName } from "../read/nodes.js";
import { CHECK } from "./construction/assign.js";
import { addRuleSteps, hasRules, METHODS_ONLY } from "./rules/index.js";
import { RULE_OPTIONS } from "./rules/options.js";
import { Target } from "./target.js";

function returnsVerdict(method: t.ClassMethod): boolean {
  if (annotationOf(method, "returnType")?.type === "TSBooleanKeyword") return true;
  const values = returnedValues({ node: method });
  return values.some(({ node }) => node.type === "BooleanLiteral" || node.type === "BinaryExpression");
}

function obstacle(method: t.ClassMethod): string | undefined {
  if (method.static || method.kind !== "method") return "goes on an instance method. Move it to one.";
  if (keyName(method.key, method.computed) === undefined)
    return "needs a method with a plain name. Give it one.";
  if (method.async || method.generator)
    return "must refuse at once, and this method would only do so later. Remove its `async` or `*`.";
  if (method.params.map(readParameter).some(({ name, isOptional }) => name !== "this" && !isOptional))
    return "calls the method with no arguments. Read the fields from `this` instead.";
  return returnsVerdict(method)
    ? "takes no notice of what the method returns. Throw to refuse the instance."
    : undefined;
}

function methodName(model: ClassModel, use: DecoratorUse): string | undefined {
  const method = use.target.node as t.ClassMethod;
  readOptions(use, model, {
    table: {},
    label: "@Check on a method",
    elsewhere: { table: RULE_OPTIONS, label: "a field" },
  });
  const problem = obstacle(method);
  return problem ? model.file.problems.report(use.node, `@Check ${problem}`) : keyName(method.key);
}

/** An override takes the place of a check, unless it is a check itself: `marked` lists those, and then both run. */
function callOf({ out }: Target, name: string): Code {
  if (name.startsWith("#")) return `this.${name}();`;
  const own = dot(`${out.inner}.prototype`, name);
  return `if (marked && marked.includes(${quote(name)})) ${own}.call(this); else ${dot("this", name)}();`;
}

function methodChecks({ checks }: ClassModel): DecoratorUse[] {
  return checks.filter(({ target }) => target.node.type.endsWith("Method"));
}

/** Runs the check methods alone, for code that has tested every rule itself. No base may be in another file. */
export function checkMethodsCall(model: ClassModel, object: Code): Code | undefined {
  const hasMethods = ancestry(model).some((each) => methodChecks(each).length > 0);
  return hasMethods ? `${object}.${CHECK}(${METHODS_ONLY});` : undefined;
}

export function expandChecks(model: ClassModel, expansion: Expansion): void {
  const use = model.checks[0] ?? (hasRules(model) ? model.variantOf?.checks[0] : undefined);
  if (!use) return;
  const target = new Target(model, { name: "Check" }, use, expansion);
  const names = [...new Set(methodChecks(model).flatMap((each) => methodName(model, each) ?? []))];
  const rules = addRuleSteps(target);
  if (!rules && names.length === 0 && model.base?.kind === "local" && hasRules(model.base.model)) return;
  const marked = names.length > 0 ? `${list(names.map(quote))}.concat(marked || [])` : "marked";
  target.add({
    name: CHECK,
    parameters: ["marked"],
    body: lines(
      rules,
      model.base && `super.${CHECK}?.(${marked});`,
      names.map((name) => callOf(target, name)),
    ),
  });
}
