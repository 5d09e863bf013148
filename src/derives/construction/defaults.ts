import type * as t from "@babel/types";
import { dot, list, type Code } from "../../expansion/code.js";
import { evaluate } from "../../expansion/user-code.js";
import { staticName } from "../../naming/identifiers.js";
import { callback, expression, flag } from "../../options/readers.js";
import { requestOf } from "../../options/requests.js";
import type { Options } from "../../options/table.js";
import type { Problems } from "../../problems.js";
import { classOf } from "../../read/classes.js";
import { literalText, literalValue } from "../../read/literals.js";
import type { ClassModel, Field } from "../../read/model.js";
import { isWrapper } from "../../read/nodes.js";
import { isPrimitive, type Type } from "../../read/types.js";
import type { Target } from "../target.js";
import { slotsOf } from "./slots.js";
import { trustedType } from "../field-values/trusted-type.js";

export const DEFAULT_OPTIONS = { default: expression, zero: flag, compute: callback };

export type DefaultOptions = Options<typeof DEFAULT_OPTIONS>;

const PRIMITIVE_ZEROS = { string: "", number: 0, bigint: 0n, boolean: false };
const EMPTY_COLLECTIONS = { array: "[]", set: "new Set()", map: "new Map()", record: "{}" };

export function emptyCollection({ kind }: Type): Code | undefined {
  return EMPTY_COLLECTIONS[kind as keyof typeof EMPTY_COLLECTIONS];
}

/** Whether the zeros that a class's fields need lead back to a class on the way there. */
function needsItself(model: ClassModel, path: ClassModel[]): boolean {
  const classesIn = (type: Type): ClassModel[] => {
    if (type.optional || type.nullable) return [];
    if (type.kind === "tuple") return type.parts.flatMap(classesIn);
    const named = type.kind === "named" ? classOf(model.file, type.declaration) : undefined;
    return named ? [named] : [];
  };
  const ownOptions = requestOf(model, "NoArgsConstructor")?.fields;
  return slotsOf(model)
    .all.filter(({ field, hasDefault }) => !hasDefault && !field.isHidden && !ownOptions?.has(field))
    .flatMap(({ field }) => classesIn(field.type))
    .some((next) => path.includes(next) || needsItself(next, [...path, next]));
}

function classZero(target: Target, type: Type & { kind: "named" }): Code | undefined {
  const model = classOf(target.model.file, type.declaration);
  const request = model && requestOf(model, "NoArgsConstructor");
  if (!model || needsItself(model, [model]) || !request?.isOnClass) return undefined;
  return `${dot(target.out.classOf(model), staticName((request.options.rename as string | undefined) ?? "withNoArgs"))}()`;
}

export function zeroOfType(target: Target, type: Type): Code | undefined {
  if (type.optional) return "undefined";
  if (type.nullable) return "null";
  if (type.kind === "named") return classZero(target, type);
  if (type.kind === "tuple") {
    const parts = type.parts.map((part) => zeroOfType(target, part));
    return parts.every((part) => part !== undefined) ? list(parts) : undefined;
  }
  const zero = PRIMITIVE_ZEROS[type.kind as keyof typeof PRIMITIVE_ZEROS] as
    Type["kind"] | number | bigint | false | undefined;
  if (zero === undefined) return emptyCollection(type);
  if ("isPattern" in type) return undefined;
  if ("values" in type && type.values && !type.values.includes(zero)) return undefined;
  return typeof zero === "bigint" ? "BigInt(0)" : JSON.stringify(zero);
}

export function zeroOf(target: Target, field: Field, at: t.Node = field.node): Code {
  const zero = zeroOfType(target, field.type);
  const reason =
    field.type.kind === "any" && !field.annotation ? "it has no type to take one from" : "its type has none";
  if (zero) return zero;
  target.report(
    at,
    `${target.label} needs a zero value for "${field.name}", and ${reason}. Give the field an initializer or a \`default\`, or make it optional.`,
  );
  return "undefined";
}

export function hasDefaultOption(options: DefaultOptions): boolean {
  return !!(options.default || options.zero || options.compute);
}

/** tsc checks a decorator's options before it meets the field, so it cannot see this mistake. */
function checkLiteralDefault(target: Target, field: Field, node: t.Node): void {
  const type = trustedType(field);
  const value = isWrapper(node) ? undefined : literalValue(node);
  if (value === undefined || !isPrimitive(type)) return;
  // A plain constructor parameter may have another type than the field that it fills.
  if (slotsOf(target.model).byField.get(field)?.feed?.parameter.isProperty === false) return;
  const values = "values" in type ? type.values : undefined;
  if (values ? values.includes(value) : typeof value === type.kind) return;
  target.report(
    node,
    `The default ${literalText(value)} does not fit "${field.name}", and a default is stored without conversion. Give it ${values ? `one of: ${values.map(literalText).join(", ")}` : `a ${type.kind}`}.`,
  );
}

export function checkOneDefault(name: string, options: DefaultOptions, problems: Problems): void {
  const [first, second] = (["default", "zero", "compute"] as const).filter((each) => options[each]);
  if (second)
    problems.report(
      options.at[second]!,
      `\`${first}\` and \`${second}\` both say what an unset "${name}" becomes. Keep one.`,
    );
}

/** The code of a field's `default` or `zero`. */
export function fallbackOf(target: Target, field: Field, options: DefaultOptions): Code | undefined {
  checkOneDefault(field.name, options, target.model.file.problems);
  if (!options.default) return options.zero ? zeroOf(target, field, options.at.zero) : undefined;
  checkLiteralDefault(target, field, options.default.node);
  return evaluate(options.default, target.out);
}
