import { lines, negated, when, type Code } from "../../expansion/code.js";
import { evaluate, reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import { hasForeignBase } from "../../read/lineage.js";
import type { Field, Parameter } from "../../read/model.js";
import type { Target } from "../target.js";
import { argumentsOf, callMaker, type Given } from "./arguments.js";
import { assignField, checkCall, freezesItself } from "./assign.js";
import { checkParameters } from "./checks.js";
import { isErrorOptions } from "./errors.js";
import { slotsOf, type Slot } from "./slots.js";
import { checkLateFields } from "./stale-reads.js";
import { aliasesOf } from "./writes.js";

/** A value for one field of a new instance. */
export interface Input {
  field: Field;
  /** Absent from a field that is only ever computed. It may be evaluated more than once. */
  value?: Code;
  /** What the constructor is given, if not `value` itself. */
  argument?: Code;
  /** The condition under which there is a value. While it fails, `value` must be `undefined`. */
  isGiven?: Code;
  /** For when there is no value. */
  compute?: UserCode;
  /** Only `toBuilder` sets it, so the constructor has seen this value before. */
  isCarried?: boolean;
}

/** The pieces of making an instance. The statements act on the variable `instance`. */
export interface Construction {
  given: Given[];
  assignments: Code;
  computations: Code;
}

function argumentFor(target: Target, { passedDefault }: Slot, input: Input | undefined): Code | undefined {
  const value = input?.argument ?? input?.value;
  if (!passedDefault || (value && !input?.isGiven)) return value;
  const fallback = evaluate(passedDefault, target.out);
  return value ? `${input?.isGiven} ? ${value} : ${fallback}` : fallback;
}

function assignment(
  target: Target,
  { field, value, isGiven }: Input,
  takenWhole: Set<Parameter>,
): Code | undefined {
  const { feed, hasDefault, way } = slotsOf(target.model).byField.get(field)!;
  if (value === undefined || field.origin === "forwarded") return undefined;
  if (!feed || way === "both" || takenWhole.has(feed.parameter))
    return when(isGiven, assignField(target, field, "instance", value));
  // A parameter's default would undo the clearing of an optional field.
  if (
    !hasDefault ||
    !field.type.optional ||
    isGiven === `${value} !== undefined` ||
    !/^[\w$.]+$/.test(value) ||
    value.startsWith("$$")
  )
    return undefined;
  const isCleared = [isGiven && `(${isGiven})`, `${value} === undefined`].filter(Boolean).join(" && ");
  return when(isCleared, assignField(target, field, "instance", "undefined"));
}

function computation(target: Target, { field, value, isGiven, compute }: Input): Code | undefined {
  if (!compute || (value && !isGiven)) return undefined;
  const statement = `${target.out.access(field, "instance")} = ${reference(compute, target.out, "compute")}(instance);`;
  return when(isGiven && negated(isGiven), statement);
}

/** A field that construction has made an alias of another stays one, unless it is given a value of its own. */
function following(target: Target, inputs: Map<Field, Input>): Code[] {
  return aliasesOf(target.model).flatMap(({ alias, source }) => {
    const { value, isGiven } = inputs.get(alias) ?? {};
    if (!inputs.has(source) || (value && !isGiven)) return [];
    const statement = assignField(target, alias, "instance", target.out.access(source, "instance"));
    return when(isGiven && negated(isGiven), statement);
  });
}

/** With `seesBase`, the derive learns at run time what a base in another file takes. */
export function checkInputs(target: Target, inputs: Input[], seesBase = false): void {
  const { model } = target;
  const { byField, message } = slotsOf(model);
  const given = new Set(inputs.filter(({ isCarried }) => !isCarried).map(({ field }) => field));
  checkParameters(
    target,
    (field) => given.has(field),
    (forward) =>
      seesBase &&
      (hasForeignBase(model) || isErrorOptions(model, forward) || forward.part === message?.feed!.part),
  );
  checkLateFields(target, [...given]);
  for (const { field, compute } of inputs) {
    if (!compute || !byField.get(field)?.feed) continue;
    target.report(
      compute.node,
      `"${field.name}" is a constructor parameter, and \`compute\` runs after the constructor. Use \`default\`, or make it a plain field.`,
    );
  }
}

export function constructionOf(target: Target, inputs: Input[]): Construction {
  const { all, feeds } = slotsOf(target.model);
  const byField = new Map(inputs.map((input) => [input.field, input]));
  const forwarded = all.filter(({ field }) => field.origin === "forwarded" && byField.has(field));
  const takenWhole = new Set(
    forwarded.flatMap(({ feed }) => (feed!.part.path.length === 1 ? feed!.parameter : [])),
  );
  const fed = all.filter(
    (slot) =>
      slot.feed &&
      (slot.field.origin === "forwarded" ? forwarded.includes(slot) : !takenWhole.has(slot.feed.parameter)),
  );
  // If `args` feeds the fields `name` and `args`, and the caller sets only `args`, that is passed whole.
  const isAlone = ({ feed }: Slot): boolean =>
    !feeds.some((other) => other !== feed && other.parameter === feed!.parameter && byField.has(other.field));
  const whole = fed.find((slot) => slot.feed!.whole && byField.has(slot.field) && isAlone(slot));
  const given = argumentsOf(
    fed.filter((slot) => slot === whole || slot.feed!.parameter !== whole?.feed!.parameter),
    (slot) => argumentFor(target, slot, byField.get(slot.field)),
  );
  return {
    given: given.map((each) =>
      each.part === whole?.feed!.part ? { ...each, part: whole.feed!.whole! } : each,
    ),
    assignments: lines(
      inputs.map((input) => assignment(target, input, takenWhole)),
      following(target, byField),
    ),
    computations: lines(inputs.map((input) => computation(target, input))),
  };
}

/** Statements that run the real constructor, assign the other fields, check the instance and return it. */
export function construct(target: Target, inputs: Input[]): Code {
  checkInputs(target, inputs);
  const { given, assignments, computations } = constructionOf(target, inputs);
  const instance = callMaker(target, given);
  const rest = lines(assignments, computations, checkCall(target, "instance"));
  if (!rest) return `return ${instance};`;
  return lines(
    `${freezesItself(target.model) ? "let" : "const"} instance = ${instance};`,
    rest,
    "return instance;",
  );
}
