import { lines, localNamer, negated, type Code } from "../../expansion/code.js";
import { BY_RENAME, type MemberDescription } from "../../expansion/member.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { staticName } from "../../naming/identifiers.js";
import type { callback } from "../../options/readers.js";
import type { Options } from "../../options/table.js";
import { descendants } from "../../read/lineage.js";
import type { Field, Parameter } from "../../read/model.js";
import type { Target } from "../target.js";
import { construct, type Input } from "./construct.js";
import { fallbackOf, hasDefaultOption, zeroOf, type DEFAULT_OPTIONS } from "./defaults.js";
import { argumentType, convert } from "../field-values/into.js";
import { slotsOf, type Slot } from "./slots.js";

export type PositionalOptions = Options<typeof DEFAULT_OPTIONS & { into: typeof callback }>;

/** A field as a positional constructor sees it. */
export interface Position<O = unknown> {
  slot: Slot;
  field: Field;
  options: PositionalOptions & O;
  isSkipped: boolean;
  isDefaulted: boolean;
  /** The name of its parameter, if it gets one. */
  name: string;
}

/** The fields of every same-file base, decorated or not, and the parameters that go on to any other base. */
export function positionsOf<F, B>(target: Target<unknown, F, B>): Position<Options<F>>[] {
  const nameOf = localNamer("presets", "builder");
  const { all } = slotsOf(target.model);
  const isHandedOn = ({ field, feed }: Slot): boolean =>
    field.origin === "forwarded" && feed!.part.path.length === 1;
  const handedOn = new Set(all.filter(isHandedOn).map(({ feed }) => feed!.parameter));
  return all.flatMap((slot) => {
    const { field } = slot;
    if (field.isHidden) return [];
    const options = target.optionsOf(field) as PositionalOptions & Options<F>;
    const isSkipped = field.origin !== "forwarded" && target.skips(field);
    return {
      slot,
      field,
      options,
      isSkipped,
      isDefaulted:
        slot.hasDefault ||
        hasDefaultOption(options) ||
        (!isHandedOn(slot) && handedOn.has(slot.feed?.parameter as Parameter)),
      name: nameOf(field.stem),
    };
  });
}

/** The statics of an abstract class are for its subclasses to have. */
export function isConstructible(target: Target): boolean {
  const { model, label } = target;
  if (!model.isAbstract) return true;
  if (!target.isImplied && descendants(model).length === 0) {
    target.report(
      undefined,
      `${label} cannot construct ${model.name}, which is abstract. Put it on a subclass.`,
    );
  }
  return false;
}

/** Whether nothing but its type's zero can give the field a value if the caller does not. */
export function needsZero({ field, slot, options, isSkipped, isDefaulted }: Position): boolean {
  const hasOther = slot.default === "lastResort" ? hasDefaultOption(options) : isDefaulted;
  return !isSkipped && !hasOther && !field.type.optional;
}

/** A field that the caller does not set takes its default option, its initializer, or with `zeros` its zero. */
export function unsetInput(target: Target, position: Position, zeros: boolean): Input[] {
  const { field, options } = position;
  const value =
    fallbackOf(target, field, options) ?? (zeros && needsZero(position) ? zeroOf(target, field) : undefined);
  return value || options.compute ? [{ field, value, compute: options.compute }] : [];
}

function argumentInput(target: Target, position: Position, index: number, prelude: Code[]): Input {
  const { field, options, name, isDefaulted } = position;
  const { optional } = field.type;
  const fallback = fallbackOf(target, field, options);
  // Only the count of arguments tells an optional field that is cleared from one that is omitted.
  const isGiven = optional && isDefaulted ? `arguments.length > ${index}` : `${name} !== undefined`;
  if (options.into)
    prelude.push(`if (${name} !== undefined) ${name} = ${convert(target, options.into, name)};`);
  if (fallback) {
    prelude.push(`if (${negated(isGiven)}) ${name} = ${fallback};`);
    return { field, value: name };
  }
  return {
    field,
    value: name,
    isGiven: optional || isDefaulted ? isGiven : undefined,
    compute: options.compute,
  };
}

/** The body of a function that has a parameter for each of `taken`. */
export function positionalBody(target: Target, all: Position[], taken: Position[], zeros = false): Code {
  const indexes = new Map(taken.map((position, index) => [position, index]));
  const prelude: Code[] = [];
  const inputs = all.flatMap((position) => {
    const index = indexes.get(position);
    return index === undefined
      ? unsetInput(target, position, zeros)
      : argumentInput(target, position, index, prelude);
  });
  return lines(prelude, construct(target, inputs));
}

/** `a: A, b?: B`. With `omitsTrailing`, the last ones may be left out if their fields can do without. */
export function parameterList(types: TypePrinter, taken: Position[], omitsTrailing: boolean): string {
  const canOmit = ({ field, isDefaulted }: Position): boolean =>
    omitsTrailing && (isDefaulted || field.type.optional);
  const lastNeeded = taken.findLastIndex((position) => !canOmit(position));
  const parameters = taken.map((position, index) => {
    const type = argumentType(types, position.field, position.options.into);
    if (index > lastNeeded) return `${position.name}?: ${type}`;
    return `${position.name}: ${canOmit(position) && !position.field.type.optional ? union([type, "undefined"]) : type}`;
  });
  return parameters.join(", ");
}

/** The static of a positional constructor, under the name that `rename` may have given it. */
export function factoryStatic(
  { rename }: { rename?: string },
  name: string,
): Pick<MemberDescription, "name" | "renamedBy" | "isStatic"> {
  return { name: staticName(rename ?? name), renamedBy: BY_RENAME, isStatic: true };
}

export function factorySignature(types: TypePrinter, parameters: string): string {
  return `${types.generics()}(${parameters}): ${types.self}`;
}
