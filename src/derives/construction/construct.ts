import { lines, negated, when, type Code } from "../../expansion/code.js";
import { evaluate, reference } from "../../expansion/user-code.js";
import { isIdentifierName } from "../../naming/identifiers.js";
import type { UserCode } from "../../options/readers.js";
import { inspectExpression } from "../../read/expressions.js";
import { isBoundFunction } from "../../read/fields.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";
import { checkLateFields, checkParameters } from "./checks.js";
import { slotsOf, type Slot } from "./slots.js";

/** A value for one field of a new instance. */
export interface Input {
  field: Field;
  /** Absent from a field that is only ever computed. */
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

/** `new Class(…)`, with each parameter's value from `valueOf`. */
export function newInstance(target: Target, valueOf: (slot: Slot) => Code | undefined): Code {
  const values = slotsOf(target.model).parameters.map(({ parameter, slot }) => {
    const value = slot && valueOf(slot);
    return value && parameter.isRest ? `...(${value} || [])` : value;
  });
  const passed = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  return `new ${target.self}(${passed.map((value) => value ?? "undefined").join(", ")})`;
}

/** A field that starts as a function bound to its instance keeps the new instance's own, unless it was replaced. */
export function assignField(target: Target, field: Field, object: Code, value: Code): Code {
  const place = target.out.access(field, object);
  return `${place} = ${startsBound(field) ? `$$rebound(${place}, ${value})` : value};`;
}

export function startsBound({ initializer }: Field): boolean {
  return !!initializer && isBoundFunction(initializer) && inspectExpression(initializer).usesThis;
}

function argumentFor(target: Target, { passedDefault }: Slot, input: Input | undefined): Code | undefined {
  const value = input?.argument ?? input?.value;
  if (!passedDefault || (value && !input?.isGiven)) return value;
  const fallback = evaluate(passedDefault, target.out);
  return value ? `${input?.isGiven} ? ${value} : ${fallback}` : fallback;
}

function assignment(target: Target, { field, value, isGiven }: Input): Code | undefined {
  const { parameter, hasDefault } = slotsOf(target.model).byField.get(field)!;
  if (value === undefined) return undefined;
  if (!parameter) return when(isGiven, assignField(target, field, "instance", value));
  // A parameter's default would undo the clearing of an optional field.
  const mayClear = field.type.optional && isIdentifierName(value);
  if (!hasDefault || !mayClear || field.origin === "forwarded") return undefined;
  const isCleared = [isGiven && `(${isGiven})`, `${value} === undefined`].filter(Boolean).join(" && ");
  return when(isCleared, `${target.out.access(field, "instance")} = undefined;`);
}

function computation(target: Target, { field, value, isGiven, compute }: Input): Code | undefined {
  if (!compute || (value && !isGiven)) return undefined;
  const statement = `${target.out.access(field, "instance")} = ${reference(compute, target.out, "compute")}(instance);`;
  return when(isGiven && negated(isGiven), statement);
}

export function checkInputs(
  target: Target,
  inputs: Input[],
  isInherited: (slot: Slot) => boolean = () => false,
): void {
  const { byField } = slotsOf(target.model);
  const given = new Set(inputs.filter(({ isCarried }) => !isCarried).map(({ field }) => field));
  checkParameters(target, (slot) => given.has(slot.field) || isInherited(slot));
  checkLateFields(target, [...given]);
  for (const { field, compute } of inputs) {
    if (!compute || !byField.get(field)?.parameter) continue;
    target.report(
      compute.node,
      `"${field.name}" is a constructor parameter, and \`compute\` runs after the constructor. Use \`default\`, or make it a plain field.`,
    );
  }
}

export interface Construction {
  /** Statements for after the assignments and before `compute`. */
  restore?: Code[];
  /** The statements that end the function; they see `instance`. */
  finish?: Code;
}

/** Statements that run the real constructor, assign the other fields and return the instance. */
export function construct(
  target: Target,
  inputs: Input[],
  { restore = [], finish }: Construction = {},
): Code {
  checkInputs(target, inputs);
  const byField = new Map(inputs.map((input) => [input.field, input]));
  const instance = newInstance(target, (slot) => argumentFor(target, slot, byField.get(slot.field)));
  const rest = lines(
    inputs.map((input) => assignment(target, input)),
    restore,
    inputs.map((input) => computation(target, input)),
  );
  if (!rest && !finish) return `return ${instance};`;
  return lines(`const instance = ${instance};`, rest, finish ?? "return instance;");
}
