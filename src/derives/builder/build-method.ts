// Makes methods of the steps, and writes the function that runs them in order.
import { lines, type Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { callMaker } from "../construction/arguments.js";
import { checkCall, freezesItself } from "../construction/assign.js";
import {
  constructingStep,
  forEachSupplied,
  hasSteps,
  instanceFrom,
  isLinked,
  maySupply,
  stepsOrTable,
} from "../construction/steps.js";
import type { Target } from "../target.js";
import type { Blueprint } from "./blueprint.js";
import { buildSteps, type BuildSteps } from "./build.js";

export interface Building {
  /** The statements that make and return the instance. */
  body: Code;
  methods: MemberDescription[];
}

function lacksBody({ isOpen }: Blueprint, { lacks }: BuildSteps): Code {
  const conditions = [
    ...(isOpen && lacks.length > 0 ? ["super.$lacksField?.(settled, supplied)"] : []),
    ...lacks,
  ];
  if (conditions.length === 0) return "";
  if (lacks.length === 1) return `return ${conditions.join(" || ")};`;
  return lines(conditions.map((condition) => `if (${condition}) return true;`));
}

/** Trailing parameters that the body does not read are left out. */
function method(name: string, parameters: string[], body: Code | undefined): MemberDescription[] {
  const count =
    parameters.findLastIndex((parameter) => new RegExp(`\\b${parameter}\\b`).test(body ?? "")) + 1;
  return body ? [{ name, parameters: parameters.slice(0, count), body }] : [];
}

/** Assigns what the base's constructor takes and this class's does not. As in a copy, the test is for speed. */
function supplying(layout: Code): Code {
  const mayDiffer =
    "!field.isPlain || value !== instance[field.name] && (value !== undefined || this.$isCopy)";
  return lines(
    `const layout = ${layout};`,
    forEachSupplied(
      `const value = this[field.stores.value];\nif (${mayDiffer}) $$assignSupplied(this, instance, layout, field, settled);`,
    ),
  );
}

function methodsOf(blueprint: Blueprint, steps: BuildSteps): MemberDescription[] {
  const { target, isOpen, layout } = blueprint;
  const { model } = target;
  const chained = (
    name: string,
    parameters: string[],
    body: Code,
    ending?: Code | false,
  ): MemberDescription[] =>
    method(
      name,
      parameters,
      body && lines(isOpen && `super.${name}?.(${parameters.join(", ")});`, body, ending),
    );
  const constructing = hasSteps(model)
    ? constructingStep(target, steps.given, "super.$construct($$Arguments, settled)")
    : `return ${callMaker(target, steps.given)};`;
  return [
    ...chained("$settle", ["settled"], steps.settle, "return settled;"),
    ...method("$lacksField", ["settled", "supplied"], lacksBody(blueprint, steps)),
    ...chained("$convert", ["settled"], steps.convert),
    ...method("$construct", ["Class", "settled"], constructing),
    ...chained(
      "$assignTo",
      ["instance", "settled"],
      lines(maySupply(model) && supplying(layout), steps.assign),
      freezesItself(model) && "return instance;",
    ),
    ...chained("$compute", ["instance", "settled"], steps.compute),
    ...chained("$validate", ["instance"], steps.validate),
  ];
}

/**
 * The class comes from the layout. Its name would need a test that it is initialized, and that test keeps the engine
 * from optimizing the builder object away.
 * Another library's decorator may still replace the class after its layout is made.
 */
function builtClass({ model, self }: Target): Code {
  if (model.hasForeignDecorator) return self;
  return isLinked(model) ? "layout.owner" : "this.$layout.owner";
}

/** The statements that run the steps of `builder`: those in `methods`, and those that a base may turn out to have. */
function sequence({ target, isOpen }: Blueprint, methods: MemberDescription[], builder: Code): Code {
  const { model } = target;
  const has = (name: string): boolean => methods.some((each) => each.name === name);
  const call = (name: string, ...values: (Code | undefined)[]): Code | undefined => {
    const given = values.filter(Boolean).join(", ");
    return has(name) ? `${builder}.${name}(${given})` : isOpen ? `${builder}.${name}?.(${given})` : undefined;
  };
  const statement = (expression: Code | undefined): Code | undefined => expression && `${expression};`;
  const settling = call("$settle", "{}");
  const settled = settling && "settled";
  const lacks = call("$lacksField", settled, isOpen ? "layout.isSupplied" : undefined);
  const given = [builtClass(target), ...(settled ? [settled] : [])];
  const made = instanceFrom(target, `${builder}.$construct`, given, has("$construct"));
  const isReplaced = freezesItself(model) && has("$assignTo");
  return lines(
    settling && `const settled = ${settling};`,
    lacks && `if (${lacks}) $$requireFields(${[builder, settled].filter(Boolean).join(", ")});`,
    statement(call("$convert", settled)),
    `const instance = ${isReplaced ? call("$assignTo", made, settled) : made};`,
    isLinked(model) && `if (${builder}.$baseState) $$restoreState(instance, ${builder}.$baseState);`,
    !isReplaced && statement(call("$assignTo", "instance", settled)),
    statement(call("$compute", "instance", settled)),
    statement(call("$validate", "instance")),
    checkCall(target, "instance"),
    "return instance;",
  );
}

export function building(blueprint: Blueprint): Building {
  const { target, pattern, mutate } = blueprint;
  const { model } = target;
  const methods = isLinked(model) && !hasSteps(model) ? [] : methodsOf(blueprint, buildSteps(blueprint));
  const compiled = (): Code =>
    isLinked(model)
      ? sequence(blueprint, methods, "builder")
      : lines(
          pattern === "owned" && '$$advance(this, "owned");',
          mutate.length > 0 && "const builder = $$mutated(this);",
          sequence(blueprint, methods, mutate.length > 0 ? "builder" : "this"),
        );
  const start = "const layout = this.$layout, builder = $$prepared(this, layout);";
  return { methods, body: stepsOrTable(model, start, "$$buildByLayout(builder, layout)", compiled) };
}
