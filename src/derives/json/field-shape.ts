// The shape of each field and getter of a class under its options, or the error that says why it has none.
import type * as t from "@babel/types";
import type { UserCode } from "../../options/readers.js";
import { requestOf } from "../../options/requests.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field } from "../../read/model.js";
import { dottedName, hasCode, isFunction, keyName } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import { baseArguments, classReadings } from "../../shapes/parameters.js";
import { alternatives } from "../../shapes/queries.js";
import type { Reading } from "../../shapes/reading.js";
import { anyOf, SIMPLE, Unsupported, type Shape } from "../../shapes/shape.js";
import { shapeOfField } from "./field-type.js";
import { attempt, explained } from "./obstacles.js";
import type { JsonFieldOptions } from "./options.js";

const readingsOf = memoized((model: ClassModel) => {
  const written = ancestry(model).map(
    (each) => requestOf(each, "Json")?.options.codecs as Map<string, UserCode> | undefined,
  );
  return classReadings(model, { codecs: new Map(written.flatMap((each) => [...(each ?? [])])) });
});

const basicReadingsOf = memoized((model: ClassModel) =>
  classReadings(model, { ...readingsOf(model).get(model), known: new Map(), isBasic: true }),
);

export function usedCodecs(model: ClassModel): ReadonlySet<string> {
  return readingsOf(model).get(model)!.usedCodecs;
}

/** What the class passes to a base in another file. */
export const argumentsToBase = memoized((model: ClassModel): Shape[] =>
  hasForeignBase(model) ? baseArguments(readingsOf(model).get(ancestry(model)[0]!)!) : [],
);

/**
 * Whether the field holds a function that was made for its instance. `cart: Cart = makeCart(this)` may be data, so a
 * field with a named type counts only if its initializer has a function or a `bind` in it.
 */
function isOwnFunction(model: ClassModel, field: Field): boolean {
  if (!ownFunctionKeys(model).has(field.key)) return false;
  if ((field.stated ?? field).type.kind !== "named") return true;
  const { initializer } = field;
  return !!initializer && hasCode(initializer, ({ node }) => isFunction(node) || keyName(node) === "bind");
}

export function cannotConvert(subject: string, obstacle: Unsupported, at: t.Node, otherWays: string): string {
  return `@Json cannot convert "${subject}": ${explained(obstacle, at)}. Give it a type that JSON can hold${otherWays}.`;
}

interface Presence {
  optional: boolean;
  nullable: boolean;
}

/** The shape of a value with a `codec` or a `schema`. A schema sees it as `type` has converted it, if that is given. */
export function customShape(
  { codec, schema }: JsonFieldOptions,
  type: Shape | Unsupported | undefined,
  { optional, nullable }: Presence,
): Shape {
  // `home!: Address` with `schema: Address` is checked once.
  const isSchema = (each: Shape): boolean =>
    each.kind === "link" && each.name === dottedName(schema!.node)?.join(".");
  const isUsed = type && !(type instanceof Unsupported) && !alternatives(type).some(isSchema);
  return anyOf([
    { kind: "custom", inner: isUsed ? type : undefined, codec, schema },
    ...(nullable ? [SIMPLE.null] : []),
    ...(optional ? [SIMPLE.undefined] : []),
  ]);
}

/** A field or a getter. */
interface Member extends Presence {
  /** The class that declares it. */
  owner: ClassModel;
  read(reading: Reading): Shape;
}

export function shapeUnder(
  model: ClassModel,
  member: Member,
  options: JsonFieldOptions,
): Shape | Unsupported {
  const readings = options.schema ? basicReadingsOf(model) : readingsOf(model);
  const type = options.codec ? undefined : attempt(() => member.read(readings.get(member.owner)!));
  if (!type || options.schema) return customShape(options, type, member);
  return member.optional && !(type instanceof Unsupported) ? anyOf([type, SIMPLE.undefined]) : type;
}

/** Nothing for a function that belongs to its instance, which stays out of the JSON. */
export function shapeOf(model: ClassModel, field: Field, options: JsonFieldOptions): Shape | undefined {
  const { optional, nullable } = field.stated?.type ?? field.type;
  const read = (reading: Reading): Shape => shapeOfField(field, reading);
  const member = { owner: field.owner, read, nullable, optional: optional || field.type.optional };
  const isFunctionOfItsOwn = !options.codec && !options.schema && isOwnFunction(model, field);
  // Such a function may have a type from another file, which is then no reason for an import.
  if (
    isFunctionOfItsOwn &&
    attempt(() => read(basicReadingsOf(model).get(field.owner)!)) instanceof Unsupported
  )
    return undefined;
  const shape = shapeUnder(model, member, options);
  if (!(shape instanceof Unsupported)) return shape;
  const otherWays = ", a `codec: { from, to }` or a `schema`, or leave it out with `skip`";
  model.file.problems.report(field.node, cannotConvert(field.key, shape, field.node, otherWays));
  return SIMPLE.unknown;
}
