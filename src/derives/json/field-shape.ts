// The shape of each field and getter of a class under its options, or the error that says why it has none.
import type * as t from "@babel/types";
import type { UserCode } from "../../options/readers.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Field } from "../../read/model.js";
import { dottedName, isFunction, keyName, walk } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import { baseArguments, classReadings } from "../../shapes/parameters.js";
import { alternatives } from "../../shapes/queries.js";
import type { Reading } from "../../shapes/reading.js";
import { anyOf, SIMPLE, Unsupported, type Shape } from "../../shapes/shape.js";
import { requestOf } from "../../options/requests.js";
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

/** What a call makes of `this` may be data too, so where the type has a name, a function must be seen to go in. */
function isOwnFunction(model: ClassModel, field: Field): boolean {
  if (!ownFunctionKeys(model).has(field.key)) return false;
  let isSeen = (field.stated ?? field).type.kind !== "named";
  if (field.initializer) {
    walk({ node: field.initializer, parent: undefined }, ({ node }) => {
      isSeen ||= isFunction(node) || keyName(node) === "bind";
    });
  }
  return isSeen;
}

/** `home!: Address` with `schema: Address` is checked once. */
export function isOwnSchema(shape: Shape, schema: UserCode): boolean {
  const name = dottedName(schema.node)?.join(".");
  return alternatives(shape).some((each) => each.kind === "link" && each.name === name);
}

const OTHER_WAYS = ", a `codec: { from, to }` or a `schema`, or leave it out with `skip`";

export function cannotConvert(
  subject: string,
  obstacle: Unsupported,
  at: t.Node,
  otherWays = OTHER_WAYS,
): string {
  return `@Json cannot convert "${subject}": ${explained(obstacle, at)}. Give it a type that JSON can hold${otherWays}.`;
}

interface Typed {
  /** The class that declares it. */
  owner: ClassModel;
  read(reading: Reading): Shape;
  optional: boolean;
  nullable: boolean;
}

/** A `schema` gets the data as it is unless the type is a basic one. */
export function shapeUnder(
  model: ClassModel,
  typed: Typed,
  { codec, schema }: JsonFieldOptions,
): Shape | Unsupported {
  const readings = schema ? basicReadingsOf(model) : readingsOf(model);
  const annotated = codec ? undefined : attempt(() => typed.read(readings.get(typed.owner)!));
  if (annotated instanceof Unsupported && !schema) return annotated;
  const inner =
    annotated instanceof Unsupported || (annotated && schema && isOwnSchema(annotated, schema))
      ? undefined
      : annotated;
  const present: Shape[] = codec || schema ? [{ kind: "custom", inner, codec, schema }] : [inner!];
  if ((codec || schema) && typed.nullable) present.push(SIMPLE.null);
  return anyOf(typed.optional ? [...present, SIMPLE.undefined] : present);
}

/** A function that belongs to its instance is no data, and has none. */
export function shapeOf(model: ClassModel, field: Field, options: JsonFieldOptions): Shape | undefined {
  const { optional, nullable } = field.stated?.type ?? field.type;
  const read = (reading: Reading): Shape => shapeOfField(field, reading);
  const typed = { owner: field.owner, read, nullable, optional: optional || field.type.optional };
  const isFunctionOfItsOwn = !options.codec && !options.schema && isOwnFunction(model, field);
  // Such a function may have a type from another file, which is then no reason for an import.
  if (
    isFunctionOfItsOwn &&
    attempt(() => read(basicReadingsOf(model).get(field.owner)!)) instanceof Unsupported
  )
    return undefined;
  const shape = shapeUnder(model, typed, options);
  if (!(shape instanceof Unsupported)) return shape;
  model.file.problems.report(field.node, cannotConvert(field.key, shape, field.node));
  return SIMPLE.unknown;
}
